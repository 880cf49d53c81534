import type { MessageNotice } from '@/domain/protocol/row-sets';
import type { MessageRow } from '@/domain/rows/row';
import { coversPosition } from '../base/spans';
import { readMessagesAt } from '../store/pages';
import { readRow } from '../store/rows';
import type { Transaction } from '../store/transaction';
import type { AlertView } from './alert-view';
import { findUnread, interestIn, noticeFor } from './own-notices';

/** The message that a notification is about. */
export type NoticeTarget = Pick<
  MessageNotice,
  'accountId' | 'channelId' | 'threadId' | 'messageId' | 'message' | 'order'
>;

/** `inaccessible`: the person has left its channel, or the device no longer holds their account. */
type Standing = { kind: 'read' | 'deleted' | 'inaccessible' } | { kind: 'unread'; held?: MessageRow };

function isReplyRead({ follows, overlay }: AlertView, threadId: string, number: number): boolean {
  const follow = follows.get(threadId);
  if (!follow) return overlay.following.has(threadId);
  const isKnown = number <= (follow.lastUnread?.number ?? follow.readPosition);
  return isKnown && !coversPosition(follow.unread, number);
}

function isAnswered({ orders, overlay }: AlertView, messageId: string, wording: number): boolean {
  const order = orders.get(messageId);
  if (order && order.wording >= wording) return !order.isOutstanding;
  return overlay.acknowledgements.get(messageId)?.wording === wording;
}

/** A push can be ahead of the device, so a message or a channel that it does not know counts as unread. */
export async function standingOf(transaction: Transaction, view: AlertView, target: NoticeTarget): Promise<Standing> {
  const { accountId, channelId, threadId, messageId, message, order } = target;
  if (accountId !== view.accountId || view.people.size === 0) return { kind: 'inaccessible' };
  if (!message) return { kind: 'unread' };
  const membership = await readRow(transaction, 'membership', channelId);
  const wasRemoved = membership?.active === false && membership.seq > message.seq;
  if (wasRemoved || view.overlay.joined.get(channelId) === false) return { kind: 'inaccessible' };

  const [held] = await readMessagesAt(transaction, channelId, message.position, message.position);
  // After a restore of the server, two messages have had one position, and the earlier is lost.
  if (held && held.id !== messageId) return { kind: held.arrivedAt > message.arrivedAt ? 'deleted' : 'unread' };
  const channel = view.channelsById.get(channelId);
  const isRead = order
    ? isAnswered(view, messageId, order.wording)
    : threadId
      ? isReplyRead(view, threadId, message.replyNumber ?? 0)
      : message.position <= (channel?.readPosition ?? 0);
  if (isRead) return { kind: 'read' };
  if (held?.deleted || view.overlay.deleted.has(messageId)) return { kind: 'deleted' };
  if (order ?? threadId) return { kind: 'unread', held };
  // It may have been on screen while an earlier one, which holds up the read mark, has not.
  const wasSeen = held && channel?.hasHistory && !coversPosition(channel.unread, held.position);
  return wasSeen ? { kind: 'read' } : { kind: 'unread', held };
}

/** What should become of a notification that is showing. A notice is to be shown in its place, without a sound. */
export async function reviewNotice(
  transaction: Transaction,
  view: AlertView,
  shown: NoticeTarget,
): Promise<'keep' | 'close' | MessageNotice> {
  const standing = await standingOf(transaction, view, shown);
  if (standing.kind === 'read' || standing.kind === 'inaccessible') return 'close';
  // A new wording alerts by itself, and takes this one's place.
  if (shown.order) return standing.kind === 'unread' ? 'keep' : 'close';
  const channel = view.channelsById.get(shown.channelId);
  // One that the first release showed does not say where its message is.
  if (!shown.message) return channel?.hasHistory && channel.unreadCount === 0 ? 'close' : 'keep';
  const { position, seq, isMention } = shown.message;

  if (standing.kind === 'unread') {
    const changed = channel && standing.held && standing.held.seq > seq && standing.held;
    return changed ? { ...noticeFor(view, channel, changed, isMention), silent: true } : 'keep';
  }
  if (shown.threadId) return 'close';
  // It had replaced the notification of an earlier message, which may still be unread.
  if (!channel || !interestIn(view, channel, transaction.environment.now())[isMention ? 'inMentions' : 'inAny'])
    return 'close';
  const earlier = await findUnread(transaction, view, channel, { after: 0, upTo: position - 1, isMention });
  return earlier ? { ...noticeFor(view, channel, earlier, isMention), silent: true } : 'close';
}
