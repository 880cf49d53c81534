import { useMemo, useState } from 'react';
import type { InboxItem } from '@/engine/view/inbox';
import { useMessagesAt, useView } from '../engine-context';
import { messageIn } from './pointed-message';

/** The inbox, newest first. Undefined until the device has read its messages, so that the list opens in its order. */
export function useSortedInbox(): InboxItem[] | undefined {
  const inbox = useView((view) => view.inbox);
  const found = useMessagesAt(inbox.map(({ message }) => message));
  const [hasBeenRead, setHasBeenRead] = useState(false);
  if (!hasBeenRead && !found.includes(undefined)) setHasBeenRead(true);

  const sorted = useMemo(() => {
    // A message that is still being read has just arrived. One that the device lacks is older than what it holds.
    const timeOf = ({ at }: InboxItem, index: number): number =>
      at ?? (found[index] === 'missing' ? 0 : (messageIn(found[index])?.arrivedAt ?? Number.MAX_SAFE_INTEGER));
    return inbox
      .map((item, index) => ({ item, time: timeOf(item, index), position: item.message.position ?? 0 }))
      .sort((first, second) => second.time - first.time || second.position - first.position)
      .map(({ item }) => item);
  }, [inbox, found]);
  return hasBeenRead ? sorted : undefined;
}
