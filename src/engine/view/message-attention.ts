import { noReplies, withReply, type ThreadSummary } from '@/domain/messages/threads';
import type { ChannelView } from './channel-view';
import type { OrderView, RollCall } from './orders';
import { isInTrouble } from './outbox-view';
import type { SavedView } from './pointers';
import type { View } from './view';

/** What a message's thread, and the rows that point to it, add to it. */
export interface MessageAttention {
  thread?: ThreadSummary;
  /** The worst state among the person's replies that the server does not have yet. */
  unsentReplies: 'waiting' | 'failed' | null;
  /** Null unless the person follows its thread. */
  follow: { unreadCount: number; hasMention: boolean } | null;
  isPinned: boolean;
  isSaved: boolean;
  hasNewReactions: boolean;
  /** Null unless the person is asked to answer the wording shown. */
  order: OrderView | null;
  /** Null unless the device has it for that wording. */
  rollCall: RollCall | null;
}

const savedIds = new WeakMap<SavedView[], Set<string>>();

function isSaved({ saved }: View, messageId: string): boolean {
  let ids = savedIds.get(saved);
  if (!ids) savedIds.set(saved, (ids = new Set(saved.map((each) => each.messageId))));
  return ids.has(messageId);
}

function threadOf(
  { overlay, outbox, accountId }: View,
  id: string,
  stored: ThreadSummary | undefined,
): Pick<MessageAttention, 'thread' | 'unsentReplies'> {
  const replies = overlay.replies.get(id) ?? [];
  let thread = stored;
  for (const { writtenAt } of replies)
    thread = { ...withReply(thread ?? noReplies, accountId, writtenAt), lastNumber: stored?.lastNumber ?? 0 };
  const isResolved = overlay.resolved.get(id);
  if (isResolved !== undefined) thread = { ...(thread ?? noReplies), resolvedBy: isResolved ? accountId : null };
  const items = replies.flatMap((entry) => outbox.itemFor(entry) ?? []);
  return { thread, unsentReplies: items.some(isInTrouble) ? 'failed' : items.length > 0 ? 'waiting' : null };
}

export function attentionOf(
  view: View,
  channel: ChannelView,
  { id, thread, wording }: { id: string; thread?: ThreadSummary; wording?: number },
): MessageAttention {
  const [follow, order, rollCall] = [view.follows.get(id), view.orders.get(id), view.rollCalls.get(id)];
  return {
    ...threadOf(view, id, thread),
    follow: follow ? { unreadCount: follow.unreadCount, hasMention: follow.firstMention !== null } : null,
    isPinned: channel.pins.some(({ messageId }) => messageId === id),
    order: order && order.wording === wording ? order : null,
    rollCall: rollCall && rollCall.wording === wording ? rollCall : null,
    isSaved: isSaved(view, id),
    hasNewReactions: channel.reacted.some(({ messageId }) => messageId === id),
  };
}
