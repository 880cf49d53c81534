import { MAX_GAPS_OF_A_LEFT_CHANNEL, MAX_LEFT_CHANNELS, type LeftChannel } from '@/domain/protocol/exchange';
import { joinSpans, subtractSpans, type Span } from '../../base/spans';
import { gapsOf } from '../../reading/unread';
import { readOptions, updateSyncState } from '../../store/meta';
import type { ChannelState } from '../../store/schema';
import type { Transaction } from '../../store/transaction';

// Whole ids would be most of a sync that brings nothing. An id ends in its random part.
const END_OF_AN_ID = 6;
// Spans are reckoned with, which Infinity does not allow.
const NO_END = 2 ** 31;

function lackingOf(channel: ChannelState): Span[] {
  return joinSpans([...gapsOf(channel), [(channel.latest?.position ?? 0) + 1, NO_END]]);
}

function lackingIn([, latest, ...gaps]: LeftChannel): Span[] {
  return joinSpans([...gaps, [latest + 1, NO_END]]);
}

export async function describeLeftChannels(transaction: Transaction): Promise<LeftChannel[]> {
  const [{ leftChannels }, channels] = await Promise.all([readOptions(transaction), transaction.values('channels')]);
  const left = channels.filter(({ channelId, hasSnapshot }) => hasSnapshot && leftChannels.includes(channelId));
  return left.slice(0, MAX_LEFT_CHANNELS).flatMap((channel): LeftChannel[] => {
    const endOfId = [channel.channelId.slice(-END_OF_AN_ID), channel.channelId].find(
      (end) => !channels.some((other) => other !== channel && other.channelId.endsWith(end)),
    );
    const spans = lackingOf(channel).slice(-1 - MAX_GAPS_OF_A_LEFT_CHANNEL);
    const [firstOfTheRest = 1] = spans.pop() ?? [];
    return endOfId ? [[endOfId, firstOfTheRest - 1, ...spans]] : [];
  });
}

/** False if a message has come by another way since the device said that it lacked it. Its change may be left out. */
export async function stillLacks(transaction: Transaction, told: LeftChannel[], channelId: string): Promise<boolean> {
  const channel = await transaction.get('channels', channelId);
  const left = told.find(([endOfId]) => channelId.endsWith(endOfId));
  return !channel?.hasSnapshot || !left || subtractSpans(lackingIn(left), lackingOf(channel)).length === 0;
}

/** Makes gaps of the messages that the feed has passed over, so that no mark passes them (G12). */
export async function noteWaiting(transaction: Transaction, channelId: string, lastPosition: number): Promise<void> {
  // A page or a snapshot that is on its way may have one of them from before its last change.
  await updateSyncState(transaction, ({ evictions }) => ({ evictions: evictions + 1 }));
  const channel = await transaction.get('channels', channelId);
  if (!channel?.hasSnapshot) return;
  transaction.put('channels', channelId, {
    ...channel,
    gaps: joinSpans([...gapsOf(channel), [(channel.latest?.position ?? 0) + 1, lastPosition]]),
    waitsUpTo: Math.max(channel.waitsUpTo ?? 0, lastPosition),
  });
}
