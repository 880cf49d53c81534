import { countPositions, spansOf, subtractSpans } from '../base/spans';
import type { ChannelView } from './channel-view';
import type { FollowView } from './follows';
import type { OrderView } from './orders';
import type { MessagePointer } from './pointers';

export interface InboxItem {
  key: string;
  kind: 'order' | 'mention' | 'direct' | 'thread' | 'reaction' | 'marked';
  channelId: string;
  /** The one to show. */
  message: MessagePointer;
  threadId?: string;
  root?: MessagePointer;
  /** How many unread messages it stands for. */
  count: number;
  isMention: boolean;
  /** When the last reaction came, or an order was last asked for. */
  at?: number;
  /** The last reply of its thread that it stands for. */
  lastReply?: FollowView['lastUnread'];
}

function itemAbout(
  kind: InboxItem['kind'],
  channelId: string,
  { messageId = null, position }: { messageId?: string | null; position: number },
): InboxItem {
  const message = { channelId, messageId, position };
  return { key: `${kind}:${channelId}:${position}`, kind, channelId, message, count: 1, isMention: kind === 'mention' };
}

/** A direct conversation is one item, its mentions included. */
function unreadItems(channel: ChannelView): InboxItem[] {
  const { id, markedUnread, unreadMentionPositions, hasUnreadMention } = channel;
  if (channel.participants === null || channel.muted)
    return unreadMentionPositions.map((position) => itemAbout('mention', id, { position }));
  const unread = subtractSpans(channel.unread, spansOf(markedUnread ? [markedUnread.position] : []));
  const position = unread.at(-1)?.[1];
  if (position === undefined) return [];
  const item = itemAbout('direct', id, { position });
  return [{ ...item, key: `direct:${id}`, count: countPositions(unread), isMention: hasUnreadMention }];
}

function mayHaveItems({ joined, participants, hasUnreadMention, markedUnread, reacted }: ChannelView): boolean {
  return joined && (participants !== null || hasUnreadMention || markedUnread !== null || reacted.length > 0);
}

function channelItems(channel: ChannelView): InboxItem[] {
  const { id, markedUnread, reacted } = channel;
  return [
    ...unreadItems(channel),
    ...(markedUnread ? [itemAbout('marked', id, markedUnread)] : []),
    ...reacted.map((place) => ({ ...itemAbout('reaction', id, place), at: place.at })),
  ];
}

function threadItems({ id, channelId, rootPosition, lastUnread, firstMention, unreadCount }: FollowView): InboxItem[] {
  if (!lastUnread) return [];
  return [
    {
      ...itemAbout('thread', channelId, firstMention ?? lastUnread),
      key: `thread:${id}`,
      threadId: id,
      root: { channelId, messageId: id, position: rootPosition },
      count: unreadCount,
      isMention: firstMention !== null,
      lastReply: lastUnread,
    },
  ];
}

/** All that waits for the person. It follows from rows and marks, so their devices agree on it. In no order. */
export function inboxOf(
  channels: ChannelView[],
  follows: ReadonlyMap<string, FollowView>,
  orders: ReadonlyMap<string, OrderView>,
): InboxItem[] {
  const outstanding = [...orders.values()].filter(({ isOutstanding }) => isOutstanding);
  const items = [
    ...outstanding.map((order) => ({
      ...itemAbout('order', order.channelId, order),
      threadId: order.threadId,
      at: order.askedAt,
    })),
    ...channels.filter(mayHaveItems).flatMap(channelItems),
    ...[...follows.values()].flatMap(threadItems),
  ];
  // One message can be an order, a mention and a reply. Where that is all an item stands for, the first is enough.
  const listed = new Set<string>();
  return items.filter(({ kind, channelId, count, message }) => {
    if (kind === 'reaction' || kind === 'marked') return true;
    const place = `${channelId}:${message.position}`;
    const isRepeat = count === 1 && listed.has(place);
    listed.add(place);
    return !isRepeat;
  });
}
