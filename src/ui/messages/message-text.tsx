import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';

export function MessageText({ message }: { message: MessageView }): ReactNode {
  return (
    <div
      dir="auto"
      className={`prose-text mr-auto w-fit ${message.position === null && message.status !== 'sent' ? 'text-ink-soft' : ''}`}
    >
      <span data-message-text>{message.text}</span>
      {message.edited && <span className="text-xs text-ink-soft select-none"> (edited)</span>}
    </div>
  );
}
