import { coversPosition, spansOf, type Span } from '../base/spans';
import { queueAction } from '../queue/actions';
import { markSeen } from '../reading/read-mark';
import { markRepliesSeen } from '../reading/thread-mark';
import type { Transaction } from '../store/transaction';
import type { FollowView } from '../view/follows';
import type { InboxItem } from '../view/inbox';
import type { View } from '../view/view';

// What takes things out of the inbox. Each goes by the view that the person had, so nothing newer is cleared unseen.

interface Sighting {
  channelId: string;
  threadId?: string;
  /** Positions, or in a thread 0 for the root and the numbers of its replies. */
  spans: Span[];
}

async function recordSighting(transaction: Transaction, view: View, sighting: Sighting): Promise<void> {
  const { channelId, threadId, spans } = sighting;
  if (threadId !== undefined) {
    const follow = view.follows.get(threadId);
    if (!follow || follow.rootPosition === null) return;
    return markRepliesSeen(transaction, { channelId, threadId, readPosition: follow.readPosition }, spans);
  }
  await markSeen(transaction, channelId, spans);
  const marked = view.channelsById.get(channelId)?.markedUnread;
  if (marked && coversPosition(spans, marked.position))
    await queueAction(transaction, { kind: 'markUnread', channelId, ...marked, unread: false });
}

/** A root, and a reply that was also sent to the channel, show in two places. Seen in one, they are seen in both. */
function otherSightings(view: View, { channelId, threadId, spans }: Sighting): Sighting[] {
  const shared = [...view.pages]
    .filter(([key]) => key.startsWith(`${channelId}:`))
    .flatMap(([, page]) => page?.messages.filter((row) => row.alsoInChannel || row.id === threadId) ?? []);
  if (threadId === undefined) {
    const seen = shared.filter(({ position }) => coversPosition(spans, position));
    return seen.map(({ threadId, replyNumber = 0 }) => ({ channelId, threadId, spans: spansOf([replyNumber]) }));
  }
  const { unread = [], markedUnread } = view.channelsById.get(channelId) ?? {};
  const positions = shared
    .filter((row) => (row.threadId ?? row.id) === threadId && coversPosition(spans, row.replyNumber ?? 0))
    .map(({ position }) => position)
    .filter((position) => coversPosition(unread, position) && position !== markedUnread?.position);
  return positions.length > 0 ? [{ channelId, spans: spansOf(positions) }] : [];
}

export async function recordSeen(transaction: Transaction, view: View, sighting: Sighting): Promise<void> {
  for (const each of [sighting, ...otherSightings(view, sighting)]) await recordSighting(transaction, view, each);
}

async function markThreadRead(
  transaction: Transaction,
  { id: threadId, channelId, lastUnread }: Pick<FollowView, 'id' | 'channelId' | 'lastUnread'>,
): Promise<void> {
  if (!lastUnread) return;
  const { messageId, number: position } = lastUnread;
  await queueAction(transaction, { kind: 'markThreadRead', channelId, threadId, messageId, position });
}

export async function dismissItem(transaction: Transaction, view: View, item: InboxItem): Promise<void> {
  const { kind, channelId, threadId, lastReply = null, at: upTo = 0 } = item;
  const { messageId, position } = item.message;
  // An order leaves only when it is answered.
  if (kind === 'order') return;
  if (threadId) return markThreadRead(transaction, { id: threadId, channelId, lastUnread: lastReply });
  if (position === null) return;
  if (kind === 'mention' || kind === 'direct') {
    await markSeen(transaction, channelId, [[kind === 'direct' ? 1 : position, position]]);
    // It may stand for its thread too.
    for (const follow of view.follows.values())
      if (follow.channelId === channelId && follow.unreadCount === 1 && follow.lastUnread?.position === position)
        await markThreadRead(transaction, follow);
  } else if (messageId !== null) {
    await queueAction(
      transaction,
      kind === 'reaction'
        ? { kind: 'markReactionsSeen', channelId, messageId, upTo }
        : { kind: 'markUnread', channelId, messageId, position, unread: false },
    );
  }
}

export async function markAllRead(transaction: Transaction, view: View): Promise<void> {
  for (const { id, joined, latest, unreadCount } of view.channels)
    if (joined && latest && unreadCount > 0) await markSeen(transaction, id, [[1, latest.position]]);
  for (const follow of view.follows.values()) await markThreadRead(transaction, follow);
  for (const item of view.inbox)
    if (item.kind === 'reaction' || item.kind === 'marked') await dismissItem(transaction, view, item);
}
