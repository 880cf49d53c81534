import { Check, MessageSquareText } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { InboxItem } from '@/engine/view/inbox';
import { useChannel, useEngine, useMessagesAt } from '../engine-context';
import { IconButton } from '../kit/button';
import { t } from '../language/translate';
import { markOrderRead } from '../orders/mark-read';
import { replyInThread } from '../threads/open-thread';
import { Card } from './card';
import { CardItem } from './card-list';
import { usePlace } from './place';
import { messageIn, pathOf, PointedMessage } from './pointed-message';
import { RemoveButton } from './remove-button';

interface OrderRowProps {
  item: InboxItem;
  onDone: (key: string) => void;
}

/** An order, whole. One that is only urgent can be dismissed once it has been seen. */
export function OrderRow({ item, onDone }: OrderRowProps): ReactNode {
  const engine = useEngine();
  const channel = useChannel(item.channelId);
  const place = usePlace(channel, item.threadId !== undefined);
  const [found] = useMessagesAt([item.message]);
  const message = messageIn(found);

  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const card = body.current?.closest('li');
    // An acknowledged order leaves by itself, and hands the keyboard's focus on.
    return () => {
      const neighbour = card?.nextElementSibling ?? card?.previousElementSibling;
      if (card === document.activeElement && neighbour instanceof HTMLElement) neighbour.focus();
    };
  }, []);

  const actions = message && (
    <>
      {!channel?.archived && (
        <IconButton icon={MessageSquareText} label={t('inbox.replyInThread')} onClick={() => replyInThread(message)} />
      )}
      {message.order?.isOutstanding === false && !message.needsAcknowledgement && (
        <RemoveButton
          icon={Check}
          label={t('action.dismiss')}
          remove={() => markOrderRead(engine, message).then(() => onDone(item.key))}
        />
      )}
    </>
  );
  return (
    <CardItem testId="inbox-item">
      <Card href={pathOf(item.message, found)} {...place} actions={actions}>
        <div ref={body}>
          <PointedMessage channelId={item.channelId} found={found} shown="whole" />
        </div>
      </Card>
    </CardItem>
  );
}
