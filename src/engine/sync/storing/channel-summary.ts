import { showsInChannel } from '@/domain/messages/threads';
import type { MessageRow } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';
import { joinSpans, spansOf, subtractSpans, type Span } from '../../base/spans';
import { queueAction } from '../../queue/actions';
import { advanceReadMark } from '../../reading/read-mark';
import { gapsOf, lastUnlistedOf } from '../../reading/unread';
import type { ChannelState } from '../../store/schema';
import type { Transaction } from '../../store/transaction';
import { mentionPositionsAfter } from './unread-mentions';

function newestOf(messages: MessageRow[], known: MessageRow | null = null): MessageRow | null {
  return messages.reduce((newest, message) => (message.position >= (newest?.position ?? 0) ? message : newest), known);
}

function latestShownAfter(channel: ChannelState, messages: MessageRow[]): MessageRow | null {
  const known = [channel.latest, channel.latestShown].find((message) => message && showsInChannel(message));
  return newestOf(messages.filter(showsInChannel), known);
}

/** A push comes ahead of the feed, and the feed brings an edited message after later ones. Both leave gaps. */
function gapsAfter(channel: ChannelState, messages: MessageRow[], latest: MessageRow | null): Span[] {
  if (!channel.hasSnapshot) return [];
  const expected = joinSpans([...gapsOf(channel), [(channel.latest?.position ?? 0) + 1, latest?.position ?? 0]]);
  return subtractSpans(expected, spansOf(messages.map(({ position }) => position)));
}

function unreadAfter(
  channel: ChannelState,
  fromOthers: MessageRow[],
  readPosition: number,
): Pick<ChannelState, 'unreadPositions' | 'lastUnlisted'> {
  const unread = new Set(channel.unreadPositions);
  for (const message of fromOthers) {
    if (message.deleted || message.imported || !showsInChannel(message)) unread.delete(message.position);
    else unread.add(message.position);
  }
  const positions = [...unread].filter((position) => position > readPosition).sort((first, second) => first - second);
  return { unreadPositions: positions.slice(-limits.unreadPositions), lastUnlisted: lastUnlistedOf(channel) };
}

/** The newest message that may be reported as delivered. The report covers all before it, so it passes no gap. */
function newlyReceived(before: ChannelState, after: ChannelState, fromOthers: MessageRow[]): MessageRow | null {
  const [firstGap] = gapsOf(after);
  const isWholeAgain = !firstGap && gapsOf(before).length > 0;
  const newest = isWholeAgain
    ? after.latest
    : newestOf(firstGap ? fromOthers.filter(({ position }) => position < firstGap[0]) : fromOthers);
  return after.hasSnapshot && newest && newest.position > before.receivedPosition ? newest : null;
}

/** Brings a channel's summary up to date with messages that are newer than it has seen. */
export async function summarise(
  transaction: Transaction,
  channel: ChannelState,
  messages: MessageRow[],
  readPosition: number,
): Promise<void> {
  const fromOthers = messages.filter(({ authorId }) => authorId !== transaction.environment.accountId);
  const latest = newestOf(messages, channel.latest);
  const summary: ChannelState = {
    ...channel,
    ...unreadAfter(channel, fromOthers, readPosition),
    latest,
    latestShown: latest && !showsInChannel(latest) ? latestShownAfter(channel, messages) : undefined,
    gaps: gapsAfter(channel, messages, latest),
    mentionPositions: await mentionPositionsAfter(transaction, channel, messages, readPosition),
  };

  const received = newlyReceived(channel, summary, fromOthers);
  if (received) {
    const { channelId, id: messageId, position } = received;
    await queueAction(transaction, { kind: 'markDelivered', channelId, messageId, position });
    summary.receivedPosition = position;
  }
  // What held the read mark up may have been deleted, or have turned out to be the person's own.
  if (summary.seen?.length) await advanceReadMark(transaction, summary);
  else transaction.put('channels', channel.channelId, summary);
}
