import { useMemo, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { Folding, needsFolding } from '../messages/folding';
import { MessageText } from '../messages/message-text';
import { renderLink } from '../writing/links';
import { renderMarkdown } from '../writing/markdown';
import { renderWithMentions, useMentionables } from '../writing/mentions';
import { renderWithPhoneNumbers } from '../writing/phone-numbers';
import { AlertCard } from './alert-card';
import { layOut } from './layout';

export function AlertMessage({ message, unfolds }: { message: MessageView; unfolds: boolean }): ReactNode {
  const { id, text, content } = message;
  const names = useMentionables(message);
  const items = useMemo(() => layOut({ text, content }), [text, content]);
  if (!items) return <MessageText message={message} unfolds={unfolds} />;

  const draw = (markdown: string): ReactNode => (
    <div dir="auto" className="markdown prose-text w-fit max-w-full">
      {renderMarkdown(markdown, {
        text: (prose) => (names ? renderWithMentions(prose, names) : renderWithPhoneNumbers(prose)),
        link: renderLink,
      })}
    </div>
  );
  const whole = (
    <div data-message-text className="grid grid-cols-1 gap-1.5 pt-0.5 pb-1">
      {items.map((item, index) => (
        <div key={index}>{typeof item === 'string' ? draw(item) : <AlertCard card={item} draw={draw} />}</div>
      ))}
    </div>
  );
  // The blank lines that part the pieces take no room in a card.
  return needsFolding(text.replaceAll('\n\n', '\n')) ? (
    <Folding messageId={id} isWanted={unfolds}>
      {whole}
    </Folding>
  ) : (
    whole
  );
}
