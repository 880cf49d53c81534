import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel } from '../engine-context';
import { Card } from './card';
import { MessageBody } from './message-body';
import { placeOf } from './place';
import { pathOf } from './pointed-message';

/** A message with where it is, which opens it there. */
export function MessageCard({ message, actions }: { message: MessageView; actions?: ReactNode }): ReactNode {
  const { id, channelId, position, threadId } = message;
  const place = placeOf(useChannel(channelId), threadId !== undefined);
  return (
    <Card href={pathOf({ channelId, messageId: id, position }, message)} {...place} actions={actions}>
      <MessageBody message={message} shown="whole" />
    </Card>
  );
}
