import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import type { MessagePointer } from '@/engine/view/pointers';
import { useMessagesAt, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { t } from '../language/translate';
import { Card } from './card';
import { usePlace } from './place';
import { pathOf, PointedMessage } from './pointed-message';

interface OrderVisitProps {
  channel: ChannelView;
  order: MessagePointer;
  progress: string;
  onNext: () => void;
}

/** Catch up's stop at an order. Its conversation has a stop of its own. */
export function OrderVisit({ channel, order: pointer, progress, onNext }: OrderVisitProps): ReactNode {
  const [found] = useMessagesAt([pointer]);
  const order = useView(({ orders }) => orders.get(pointer.messageId ?? ''));
  const place = usePlace(channel, order?.threadId !== undefined);
  return (
    <>
      <div className="flex shrink-0 items-center justify-end gap-4 border-b px-3 py-2 md:px-5">
        <span aria-live="polite" className="text-[0.8125rem] text-ink-soft tabular-nums">
          {progress}
        </span>
        <Button look={order?.isOutstanding ? 'plain' : 'primary'} onClick={onSingleClick(onNext)}>
          {t(order?.isOutstanding ? 'catchUp.later' : 'catchUp.next')}
        </Button>
      </div>
      <div key={pointer.messageId} className="min-h-0 flex-1 overflow-y-auto p-2 md:p-4">
        <div tabIndex={-1} className="mx-auto max-w-3xl rounded-xl border">
          <Card href={pathOf(pointer, found)} {...place}>
            <PointedMessage channelId={channel.id} found={found} shown="whole" />
          </Card>
        </div>
      </div>
    </>
  );
}
