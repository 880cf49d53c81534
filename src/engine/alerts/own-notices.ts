import { interestOf, noticeOf, tagOf, type Interest } from '@/domain/messages/notifications';
import type { MessageNotice } from '@/domain/protocol/row-sets';
import type { MessageRow } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';
import { coversPosition } from '../base/spans';
import { readMessagesAt } from '../store/pages';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import type { ChannelView } from '../view/channel-view';
import { UNKNOWN_NAME } from '../view/directory';
import { claimAlert } from './alert-marks';
import type { AlertView } from './alert-view';
import type { Arrival } from './arrivals';

// The notices that a device makes from its own data, where a push brings one ready made.

export function interestIn({ settings, presence }: AlertView, channel: ChannelView, now: number): Interest {
  return interestOf({ settings, presence, isMuted: channel.muted, isDirect: channel.participants !== null, now });
}

export function noticeFor(
  { accountId, settings, people }: AlertView,
  channel: ChannelView,
  message: MessageRow,
  isMention: boolean,
): MessageNotice {
  const authorName = people.get(message.authorId)?.name ?? UNKNOWN_NAME;
  const channelName = channel.participants ? null : channel.name;
  return noticeOf(message, { accountId, settings, authorName, channelName, isMention });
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
  const fits = ({ id, position, authorId, deleted }: MessageRow): boolean =>
    coversPosition(unread, position) &&
    authorId !== accountId &&
    !deleted &&
    !overlay.deleted.has(id) &&
    mentions.has(position) === wanted.isMention;
  if (latest?.position === last && fits(latest)) return latest;
  const first = 1 + Math.max(after, last - limits.unreadPositions);
  return (await readMessagesAt(transaction, channelId, first, last)).findLast(fits);
}

/**
 * As with a push, an arrival alerts once: with its newest mention, or else with its newest message.
 * Returns nothing if the settings say so, or if another tab or a push has alerted to it.
 */
export async function claimArrival(
  store: Store,
  view: AlertView,
  { channel: { id: channelId, latest }, after, mentionsAfter }: Arrival,
): Promise<MessageNotice | undefined> {
  // It may have been read or muted since.
  const channel = view.channels.find(({ id, joined }) => id === channelId && joined);
  if (!channel || !latest) return undefined;
  const { inAny, inMentions } = interestIn(view, channel, store.environment.now());
  if (!inAny && !(inMentions && channel.hasUnreadMention)) return undefined;

  const upTo = latest.position;
  const [mention, ordinary] = await store.read((transaction) =>
    Promise.all([
      findUnread(transaction, view, channel, { after: mentionsAfter, upTo, isMention: true }),
      inAny ? findUnread(transaction, view, channel, { after, upTo, isMention: false }) : undefined,
    ]),
  );
  const message = mention ?? ordinary;
  if (!message) return undefined;
  const notice = noticeFor(view, channel, message, message === mention);
  const claiming = store.write(async (transaction) => {
    const isFirst = await claimAlert(transaction, tagOf(notice), message);
    // The mention speaks for the whole backlog, whose other pushes may still come.
    if (isFirst && mention && ordinary) await claimAlert(transaction, tagOf({ channelId }), ordinary);
    return isFirst;
  });
  // On a full disk, an alert too many is better than none.
  return (await claiming.catch(() => true)) ? notice : undefined;
}
