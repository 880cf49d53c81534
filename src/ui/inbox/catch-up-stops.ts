import type { ChannelView } from '@/engine/view/channel-view';
import type { OrderView } from '@/engine/view/orders';
import type { MessagePointer } from '@/engine/view/pointers';
import { unreadWithout } from '@/engine/view/unread-view';
import type { View } from '@/engine/view/view';

/** An order, a conversation or a thread that Catch up stops at. */
export interface Stop {
  key: string;
  channelId: string;
  threadId?: string;
  order?: MessagePointer;
  /** An unread message in it: the first, where the device can name that. */
  unread: MessagePointer;
}

export type Place = Omit<Stop, 'unread'>;

function stopAt(order: OrderView): Stop {
  return { key: `order:${order.messageId}`, channelId: order.channelId, order, unread: order };
}

/** Where a stop was, even if all of it has been read since. Undefined once the person has left it. */
export function placeOfStop({ channels, follows, orders }: View, key: string): Place | undefined {
  const order = [...orders.values()].map(stopAt).find((stop) => stop.key === key);
  if (order) return order;
  const follow = follows.get(key);
  if (follow) return { key, channelId: follow.channelId, threadId: key };
  return channels.some(({ id, joined }) => joined && id === key) ? { key, channelId: key } : undefined;
}

const RANKS = ['direct', 'mention', 'thread', 'favourite', 'channel'] as const;
type Rank = (typeof RANKS)[number];

function rankOf({ participants, level, hasUnreadMention, markedUnread, favourite }: ChannelView): Rank | undefined {
  if (level === 'mentions' && !hasUnreadMention && !markedUnread) return undefined;
  return participants ? 'direct' : hasUnreadMention ? 'mention' : favourite ? 'favourite' : 'channel';
}

/** What is unread and may call for the person's attention, most pressing first. */
export function stopsOf({ channels, inbox, orders }: View): Stop[] {
  const heeded = channels.filter(({ joined, archived, level }) => joined && !archived && level !== 'nothing');
  const ranked = new Map<string, Stop & { rank: Rank }>();
  for (const channel of heeded) {
    // What was left for a better link cannot be read here.
    const [{ id }, position] = [channel, unreadWithout(channel, channel.waiting).firstUnreadPosition];
    const rank = position === null ? undefined : rankOf(channel);
    if (rank) ranked.set(id, { key: id, channelId: id, unread: { channelId: id, messageId: null, position }, rank });
  }
  const heededIds = new Set(heeded.map(({ id }) => id));
  for (const { kind, channelId, threadId, message, isMention } of inbox) {
    if (!threadId || (kind !== 'thread' && kind !== 'mention') || !heededIds.has(channelId)) continue;
    if (ranked.get(threadId)?.rank === 'mention') continue;
    const rank = isMention ? 'mention' : 'thread';
    ranked.set(threadId, { key: threadId, channelId, threadId, unread: message, rank });
  }
  const outstanding = [...orders.values()].filter(({ isOutstanding }) => isOutstanding);
  outstanding.sort((first, second) => Number(second.urgent) - Number(first.urgent) || first.askedAt - second.askedAt);
  return [
    ...outstanding.map(stopAt),
    ...[...ranked.values()].sort((first, second) => RANKS.indexOf(first.rank) - RANKS.indexOf(second.rank)),
  ];
}
