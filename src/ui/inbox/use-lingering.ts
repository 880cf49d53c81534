import { useState } from 'react';
import type { InboxItem } from '@/engine/view/inbox';
import { useView } from '../engine-context';

function placeOf({ message }: InboxItem): string {
  return `${message.channelId}:${message.position}`;
}

/**
 * The inbox, with the urgent messages that it has listed since the page opened. Being seen answers those, and they
 * must not vanish as they are being read. The function that is returned with it lets one go.
 */
export function useLingering(): [InboxItem[], (key: string) => void] {
  const [inbox, orders] = [useView((view) => view.inbox), useView((view) => view.orders)];
  const [listed, setListed] = useState<InboxItem[]>([]);
  const isOnlyUrgent = ({ kind, message }: InboxItem): boolean =>
    kind === 'order' && orders.get(message.messageId ?? '')?.needsAcknowledgement === false;
  const added = inbox.filter((item) => isOnlyUrgent(item) && !listed.some(({ key }) => key === item.key));
  if (added.length > 0) setListed([...listed, ...added]);

  const seen = listed.filter((item) => isOnlyUrgent(item) && !inbox.some(({ key }) => key === item.key));
  const places = new Set(seen.map(placeOf));
  return [
    [...seen, ...inbox.filter((item) => item.count > 1 || !places.has(placeOf(item)))],
    (gone) => setListed((items) => items.filter(({ key }) => key !== gone)),
  ];
}
