import type { ReactNode } from 'react';
import { isOrder } from '@/domain/messages/orders';
import type { MessageView } from '@/engine/view/message-view';
import { useObservable } from '../kit/hooks';
import { deferred } from '../overlays/load-deferred';

interface OrderFrameProps {
  message: MessageView;
  /** Only a part of the order is drawn, so it can be neither seen nor acknowledged (G12). */
  isExcerpt?: boolean;
  children: ReactNode;
}

/** Sets an order's words and files apart, and leaves those of any other message as they are. */
export function OrderFrame({ message, isExcerpt, children }: OrderFrameProps): ReactNode {
  const parts = useObservable(deferred);
  if (!isOrder(message) || message.deleted) return children;
  return (
    <div
      data-order
      className={`my-1 max-w-2xl rounded-lg border-s-4 px-3 py-2 ${message.urgent ? 'border-danger bg-danger/6' : 'border-away bg-away/8'}`}
    >
      <div className="min-h-6">{parts && <parts.OrderLabel message={message} />}</div>
      {children}
      {!isExcerpt && (
        <div className={message.needsAcknowledgement ? 'min-h-11' : ''}>
          {parts && <parts.OrderFooter key={message.wording} message={message} />}
        </div>
      )}
    </div>
  );
}
