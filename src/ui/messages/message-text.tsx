import { useMemo, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import { isFewEmoji } from '../writing/few-emoji';
import { renderLink } from '../writing/links';
import { renderMarkdown } from '../writing/markdown';
import { renderWithMentions, useMentionables } from '../writing/mentions';
import { renderWithPhoneNumbers } from '../writing/phone-numbers';
import { Folding, needsFolding } from './folding';

/** The message's menu has the same dialog, for a keyboard and as a larger target. */
function EditedMark({ message }: { message: MessageView }): ReactNode {
  if (!useView((view) => view.workspace?.keepsRecord)) return t('message.edited');
  return (
    <button
      type="button"
      tabIndex={-1}
      className="underline decoration-dotted underline-offset-2"
      onClick={() => openOverlay(({ WordingsDialog }) => <WordingsDialog message={message} />)}
    >
      {t('message.edited')}
    </button>
  );
}

export function MessageText({ message, unfolds }: { message: MessageView; unfolds: boolean }): ReactNode {
  const { text } = message;
  const names = useMentionables(message);
  const content = useMemo(
    () =>
      renderMarkdown(text, {
        text: (prose) => (names ? renderWithMentions(prose, names) : renderWithPhoneNumbers(prose)),
        link: renderLink,
      }),
    [text, names],
  );

  if (text === '') return null;
  const whole = (
    <div
      dir="auto"
      className={`prose-text w-fit max-w-full ${message.position === null && message.status !== 'sent' ? 'text-ink-soft' : ''}`}
    >
      <div data-message-text className={`markdown inline ${isFewEmoji(text) ? 'text-3xl leading-snug' : ''}`}>
        {content}
      </div>
      {message.edited && (
        <span className="text-xs whitespace-normal text-ink-soft select-none">
          {' '}
          <EditedMark message={message} />
        </span>
      )}
    </div>
  );
  return needsFolding(text) ? (
    <Folding messageId={message.id} isWanted={unfolds}>
      {whole}
    </Folding>
  ) : (
    whole
  );
}
