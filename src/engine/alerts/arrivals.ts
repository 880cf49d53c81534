import type { MessageRow } from '@/domain/rows/row';
import type { Observable } from '../base/observable';
import { changesBetween } from '../base/slot-map';
import { coversPosition } from '../base/spans';
import type { ChannelView } from '../view/channel-view';
import type { View } from '../view/view';

/** What has just come into a channel, up to the newest message that the channel has here. */
export interface Arrival {
  channel: ChannelView;
  /** Set if it has come into a followed thread. The two positions are then numbers of its replies. */
  threadId?: string;
  /** Set if an order has come, has been edited, or is being repeated. */
  orderId?: string;
  /** Messages after this position are news. */
  after: number;
  /** Mentions after this position are news. One can come late, into a gap or with an older page. */
  mentionsAfter: number;
}

type Watermarks = Pick<Arrival, 'after' | 'mentionsAfter'>;

/** The channel's newest message, if that has just come and is somebody else's. */
export function newestOf({ channel, threadId, after }: Arrival, accountId: string): MessageRow | undefined {
  const { latest, unread } = channel;
  if (!latest) return undefined;
  const isNews = threadId
    ? latest.threadId === threadId && (latest.replyNumber ?? 0) > after && !latest.alsoInChannel
    : latest.position > after && coversPosition(unread, latest.position);
  return isNews && !latest.deleted && latest.authorId !== accountId ? latest : undefined;
}

function bringsNews(arrival: Arrival, accountId: string): boolean {
  const { channel, after, mentionsAfter } = arrival;
  if (channel.unreadCount === 0) return false;
  const isBacklog = (channel.latest?.position ?? 0) > after + 1;
  const hasMention = (channel.unreadMentionPositions.at(-1) ?? 0) > mentionsAfter;
  return isBacklog || hasMention || newestOf(arrival, accountId) !== undefined;
}

function newReplies(before: View, current: View): Arrival[] {
  if (current.follows === before.follows) return [];
  return [...current.follows.values()].flatMap(({ id, channelId, lastUnread }) => {
    const known = before.follows.get(id);
    const after = Math.max(known?.readPosition ?? 0, known?.unread.at(-1)?.[1] ?? 0);
    if (!lastUnread || lastUnread.number <= after) return [];
    // The rows of a snapshot come before the history, and none of them is news.
    const channel = current.channelsById.get(channelId);
    return channel?.hasHistory ? [{ channel, threadId: id, after, mentionsAfter: after }] : [];
  });
}

function newOrders(before: View, current: View): Arrival[] {
  if (current.orders === before.orders || before.people.size === 0) return [];
  return [...current.orders.values()].flatMap(({ channelId, messageId, isOutstanding, askedAt }) => {
    const isNews = isOutstanding && askedAt > (before.orders.get(messageId)?.askedAt ?? 0);
    const channel = isNews && current.channelsById.get(channelId);
    return channel ? [{ channel, orderId: messageId, after: Infinity, mentionsAfter: Infinity }] : [];
  });
}

/** Tells of other people's new messages, until the returned function is called. */
export function watchArrivals(view: Observable<View>, onArrival: (arrival: Arrival) => void): () => void {
  /** `history`: its first snapshot is still to come, and none of that will be news. */
  const followed = new Map<string, Watermarks | 'history'>();
  let before: View | undefined;

  const compare = (): void => {
    const current = view.get();
    if (current.channels === before?.channels && current.follows === before.follows && current.orders === before.orders)
      return;
    const others = before ? [...newOrders(before, current), ...newReplies(before, current)] : [];
    const isFirstSync = !before || before.people.size === 0;
    const changes = changesBetween(before?.channelsById, current.channelsById);
    before = current;

    for (const [id, channel] of changes) {
      if (!channel?.joined) {
        followed.delete(id);
        continue;
      }
      const { hasHistory, participants } = channel;
      const seen = followed.get(id) ?? (isFirstSync || current.overlay.joined.has(id) ? 'history' : undefined);
      const end = channel.latest?.position ?? 0;
      if (!hasHistory) {
        if (seen) followed.set(id, seen);
      } else if (seen === 'history') followed.set(id, { after: end, mentionsAfter: end });
      else {
        // All of a conversation that somebody has begun is news. Of a channel that one was added to, the mentions are.
        const arrival = { channel, ...(seen ?? { after: participants ? 0 : end, mentionsAfter: 0 }) };
        const mentionsAfter = Math.max(arrival.mentionsAfter, channel.unreadMentionPositions.at(-1) ?? 0);
        // A restore of the server can move a channel's end back.
        followed.set(id, { after: end, mentionsAfter: Math.min(mentionsAfter, end) });
        if (bringsNews(arrival, current.accountId)) onArrival(arrival);
      }
    }
    for (const arrival of others) onArrival(arrival);
  };
  compare();
  return view.subscribe(compare);
}
