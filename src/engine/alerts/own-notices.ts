import { interestOf, noticeOf, tagOf, wantsOrder, type Interest } from '@/domain/messages/notifications';
import { isOrder } from '@/domain/messages/orders';
import type { MessageNotice } from '@/domain/protocol/row-sets';
import type { MessageRow } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';
import { coversPosition } from '../base/spans';
import { readMessageAt, readMessagesAt } from '../store/pages';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import type { ChannelView } from '../view/channel-view';
import { UNKNOWN_NAME } from '../view/directory';
import { claimAlert } from './alert-marks';
import type { AlertView } from './alert-view';
import type { Arrival } from './arrivals';

// The notices that a device makes from its own data, where a push brings one ready made.

export function interestIn({ settings, presence }: AlertView, channel: ChannelView, now: number): Interest {
  return interestOf({ settings, presence, level: channel.level, isDirect: channel.participants !== null, now });
}

export function noticeFor(
  { accountId, settings, people }: AlertView,
  channel: ChannelView,
  message: MessageRow,
  isMention: boolean,
  order?: MessageNotice['order'],
): MessageNotice {
  const authorName = people.get(message.authorId)?.name ?? UNKNOWN_NAME;
  const channelName = channel.participants ? null : channel.name;
  return noticeOf(message, { accountId, settings, authorName, channelName, isMention, order });
}

/** The newest unread mention, or ordinary message, that the device holds in a range of positions. */
export async function findUnread(
  transaction: Transaction,
  { accountId, overlay }: AlertView,
  { id: channelId, latest, readPosition, unread, unreadMentionPositions }: ChannelView,
  wanted: { after: number; upTo: number; isMention: boolean },
): Promise<MessageRow | undefined> {
  const after = Math.max(wanted.after, readPosition);
  const mentions = new Set(unreadMentionPositions.filter((position) => position > after && position <= wanted.upTo));
  const last = wanted.isMention ? Math.max(0, ...mentions) : wanted.upTo;
  if (last <= after) return undefined;
  const fits = ({ id, position, authorId, deleted, ...rest }: MessageRow): boolean =>
    !isOrder(rest) &&
    coversPosition(unread, position) &&
    authorId !== accountId &&
    !deleted &&
    !overlay.deleted.has(id) &&
    mentions.has(position) === wanted.isMention;
  if (latest?.position === last && fits(latest)) return latest;
  const first = 1 + Math.max(after, last - limits.unreadPositions);
  return (await readMessagesAt(transaction, channelId, first, last)).findLast(fits);
}

interface Candidates {
  mention?: MessageRow;
  ordinary?: MessageRow;
}

async function findInChannel(
  transaction: Transaction,
  view: AlertView,
  channel: ChannelView,
  { channel: { latest }, after, mentionsAfter }: Arrival,
): Promise<Candidates> {
  const { inAny, inMentions } = interestIn(view, channel, transaction.environment.now());
  if (!latest || !(inAny || inMentions)) return {};
  const upTo = latest.position;
  const [mention, ordinary] = await Promise.all([
    findUnread(transaction, view, channel, { after: mentionsAfter, upTo, isMention: true }),
    inAny ? findUnread(transaction, view, channel, { after, upTo, isMention: false }) : undefined,
  ]);
  return { mention, ordinary };
}

async function findInThread(
  transaction: Transaction,
  view: AlertView,
  channel: ChannelView,
  { threadId = '', after }: Arrival,
): Promise<Candidates> {
  const { inFollowed, inMentions } = interestIn(view, channel, transaction.environment.now());
  const { lastUnread, lastMention } = view.follows.get(threadId) ?? {};
  const read = async (reply: typeof lastUnread): Promise<MessageRow | undefined> =>
    reply && reply.number > after ? readMessageAt(transaction, { ...reply, channelId: channel.id }) : undefined;
  const [mention, ordinary] = await Promise.all([
    inMentions || inFollowed ? read(lastMention) : undefined,
    inFollowed ? read(lastUnread) : undefined,
  ]);
  // The channel alerts to a mention that it shows too.
  return { mention, ordinary: channel.unreadMentionPositions.includes(ordinary?.position ?? 0) ? undefined : ordinary };
}

async function claimOrder(
  store: Store,
  view: AlertView,
  channel: ChannelView,
  id: string,
): Promise<MessageNotice | undefined> {
  const order = view.orders.get(id);
  if (!order?.isOutstanding || !wantsOrder(interestIn(view, channel, store.environment.now()), order)) return undefined;
  const message = await store.read((transaction) => readMessageAt(transaction, order));
  const { wording, needsAcknowledgement, urgent, askedAt, position } = order;
  if (message?.wording !== wording) return undefined;
  const notice = noticeFor(view, channel, message, true, { wording, needsAcknowledgement, urgent, askedAt });
  const claiming = store.write((transaction) =>
    claimAlert(transaction, tagOf(notice), { position, arrivedAt: askedAt }),
  );
  return (await claiming.catch(() => true)) ? notice : undefined;
}

/**
 * As with a push, an arrival alerts once: with its newest mention, or else with its newest message.
 * Returns nothing if the settings say so, or if another tab or a push has alerted to it.
 */
export async function claimArrival(
  store: Store,
  view: AlertView,
  arrival: Arrival,
): Promise<MessageNotice | undefined> {
  // It may have been read or muted since.
  const channel = view.channels.find(({ id, joined }) => id === arrival.channel.id && joined);
  if (!channel) return undefined;
  if (arrival.orderId) return claimOrder(store, view, channel, arrival.orderId);
  const find = arrival.threadId ? findInThread : findInChannel;
  const { mention, ordinary } = await store.read((transaction) => find(transaction, view, channel, arrival));
  const message = mention ?? ordinary;
  if (!message || isOrder(message)) return undefined;
  const notice = noticeFor(view, channel, message, message === mention);
  const claiming = store.write(async (transaction) => {
    const isFirst = await claimAlert(transaction, tagOf(notice), message);
    // The mention speaks for the whole backlog, whose other pushes may still come.
    if (isFirst && mention && ordinary)
      await claimAlert(transaction, tagOf({ ...notice, message: undefined }), ordinary);
    return isFirst;
  });
  // On a full disk, an alert too many is better than none.
  return (await claiming.catch(() => true)) ? notice : undefined;
}
