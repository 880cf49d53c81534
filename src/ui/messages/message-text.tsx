import { useEffect, useMemo, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useObservable } from '../kit/hooks';
import { renderLink } from '../writing/links';
import { loadMarkdown, markdownRenderer, mayHoldMarkup } from '../writing/load-markdown';
import { renderWithMentions } from '../writing/mentions';
import { Folding, needsFolding } from './folding';

/** Most texts are told by their first letter, without the time that Unicode's tables take to load. */
function isFewEmoji(text: string): boolean {
  return text >= '\x80' && /^(?:\p{Extended_Pictographic}[\p{Emoji_Modifier}\uFE0F]?\u200D?){1,4}$/u.test(text);
}

export function MessageText({ message, isHighlighted }: { message: MessageView; isHighlighted: boolean }): ReactNode {
  const { text } = message;
  const render = useObservable(markdownRenderer);
  const hasMarkup = mayHoldMarkup(text);
  // Until the parser is there, or if it cannot be had, the text shows as it was typed.
  useEffect(() => void (hasMarkup && loadMarkdown().catch(() => undefined)), [hasMarkup]);
  const content = useMemo(
    () =>
      hasMarkup && render ? render(text, { text: renderWithMentions, link: renderLink }) : renderWithMentions(text),
    [text, hasMarkup, render],
  );

  if (text === '') return null;
  const whole = (
    <div
      dir="auto"
      className={`prose-text mr-auto w-fit max-w-full ${message.position === null && message.status !== 'sent' ? 'text-ink-soft' : ''}`}
    >
      <div data-message-text className={`markdown inline ${isFewEmoji(text) ? 'text-3xl leading-snug' : ''}`}>
        {content}
      </div>
      {message.edited && <span className="text-xs whitespace-normal text-ink-soft select-none"> (edited)</span>}
    </div>
  );
  return needsFolding(text) ? (
    <Folding messageId={message.id} isWanted={isHighlighted}>
      {whole}
    </Folding>
  ) : (
    whole
  );
}
