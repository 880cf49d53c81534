import { useMemo, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { t } from '../language/translate';
import { isFewEmoji } from '../writing/few-emoji';
import { renderLink } from '../writing/links';
import { renderMarkdown } from '../writing/markdown';
import { renderWithMentions, useMentionables } from '../writing/mentions';
import { renderWithPhoneNumbers } from '../writing/phone-numbers';
import { Folding, needsFolding } from './folding';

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
        <span className="text-xs whitespace-normal text-ink-soft select-none"> {t('message.edited')}</span>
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
