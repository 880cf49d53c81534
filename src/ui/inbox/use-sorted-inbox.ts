import { useState } from 'react';
import type { InboxItem } from '@/engine/view/inbox';
import { useMessagesAt, useView } from '../engine-context';
import { messageIn } from './pointed-message';

/**
 * Urgent orders, other orders and then the rest, each newest first. Undefined until the device has read its messages,
 * so that the list opens in its order.
 */
export function useSortedInbox(inbox: InboxItem[]): InboxItem[] | undefined {
  const orders = useView((view) => view.orders);
  const found = useMessagesAt(inbox.map(({ message }) => message));
  const [hasBeenRead, setHasBeenRead] = useState(false);
  if (!hasBeenRead && !found.includes(undefined)) setHasBeenRead(true);

  if (!hasBeenRead) return undefined;

  const rankOf = ({ kind, message }: InboxItem): number =>
    kind !== 'order' ? 2 : orders.get(message.messageId ?? '')?.urgent ? 0 : 1;
  // A message that is still being read has just arrived. One that the device lacks is older than what it holds.
  const timeOf = ({ at }: InboxItem, index: number): number =>
    at ?? (found[index] === 'missing' ? 0 : (messageIn(found[index])?.arrivedAt ?? Number.MAX_SAFE_INTEGER));
  return inbox
    .map((item, index) => ({
      item,
      rank: rankOf(item),
      time: timeOf(item, index),
      position: item.message.position ?? 0,
    }))
    .sort((first, second) => first.rank - second.rank || second.time - first.time || second.position - first.position)
    .map(({ item }) => item);
}
