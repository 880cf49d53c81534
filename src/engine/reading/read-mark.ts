import { subjectOf } from '@/domain/actions/action';
import { clipSpans, coversPosition, joinSpans, subtractSpans, type Span } from '../base/spans';
import { isEntryOf } from '../outbox/entry';
import { entriesAbout } from '../outbox/table';
import { queueAction } from '../queue/actions';
import { readSyncState } from '../store/meta';
import { readMessageAt } from '../store/pages';
import { readRow } from '../store/rows';
import type { ChannelState } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { gapsOf, unreadOf } from './unread';

/** The read mark, with any that waits in the outbox. */
async function currentReadPosition(transaction: Transaction, channelId: string): Promise<number> {
  const [membership, entries] = await Promise.all([
    readRow(transaction, 'membership', channelId),
    entriesAbout(transaction, subjectOf({ kind: 'markRead', channelId, messageId: '', position: 0 })),
  ]);
  const waiting = entries.filter((entry) => isEntryOf(entry, 'markRead')).map(({ action }) => action.position);
  return Math.max(membership?.readPosition ?? 0, ...waiting);
}

/**
 * Stores the channel, and moves the read mark over what has been seen as far as the first unread message (G12).
 * What was seen beyond that is kept on this device until the mark can reach it.
 */
export async function advanceReadMark(transaction: Transaction, channel: ChannelState): Promise<void> {
  const { channelId, hasSnapshot, latest, seen = [] } = channel;
  let readPosition = await currentReadPosition(transaction, channelId);
  const seenElsewhere = (await readRow(transaction, 'attention', channelId))?.seenMentions;
  const mayMove = hasSnapshot && !(await readSyncState(transaction)).showsLostHistory;
  const firstUnread = mayMove ? (unreadOf(channel, readPosition, seenElsewhere)[0]?.[0] ?? Infinity) : 0;
  const position = clipSpans(seen, readPosition + 1, firstUnread - 1).at(-1)?.[1];
  if (position !== undefined) {
    const message = position === latest?.position ? latest : await readMessageAt(transaction, { channelId, position });
    if (message) {
      await queueAction(transaction, { kind: 'markRead', channelId, messageId: message.id, position });
      readPosition = position;
    }
  }
  transaction.put('channels', channelId, { ...channel, seen: clipSpans(seen, readPosition + 1) });
}

/** Records that these positions have been on screen, or that the person has called them read. */
export async function markSeen(transaction: Transaction, channelId: string, spans: Span[]): Promise<void> {
  const channel = await transaction.get('channels', channelId);
  if (!channel?.latest) return;
  const arrived = subtractSpans(clipSpans(spans, 1, channel.latest.position), gapsOf(channel));
  await advanceReadMark(transaction, { ...channel, seen: joinSpans([...(channel.seen ?? []), ...arrived]) });

  const readPosition = await currentReadPosition(transaction, channelId);
  for (const position of channel.mentionPositions ?? []) {
    const isNews = position > readPosition && coversPosition(arrived, position);
    if (!isNews || coversPosition(channel.seen ?? [], position)) continue;
    const message = await readMessageAt(transaction, { channelId, position });
    if (message)
      await queueAction(transaction, { kind: 'markMentionSeen', channelId, messageId: message.id, position });
  }
}
