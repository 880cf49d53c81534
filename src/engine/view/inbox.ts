import { countPositions, spansOf, subtractSpans } from '../base/spans';
import type { ChannelView } from './channel-view';
import type { FollowView } from './follows';
import type { MessagePointer } from './pointers';

export interface InboxItem {
  key: string;
  kind: 'mention' | 'direct' | 'thread' | 'reaction' | 'marked';
  channelId: string;
  /** The one to show. */
  message: MessagePointer;
  threadId?: string;
  root?: MessagePointer;
  /** How many unread messages it stands for. */
  count: number;
  isMention: boolean;
  /** When the last reaction came. */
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
export function inboxOf(channels: ChannelView[], follows: FollowView[]): InboxItem[] {
  const items = channels.filter(({ joined }) => joined).flatMap(channelItems);
  // A reply that was also sent to the channel may be there already.
  const isListed = ({ channelId, count, message }: InboxItem): boolean =>
    count === 1 && items.some((item) => item.channelId === channelId && item.message.position === message.position);
  return [...items, ...follows.flatMap(threadItems).filter((item) => !isListed(item))];
}
