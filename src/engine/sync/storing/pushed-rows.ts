import type { Head } from '@/domain/protocol/operations';
import type { Row } from '@/domain/rows/row';
import { readSyncState, updateSyncState } from '../../store/meta';
import type { PushedMessage, SyncState } from '../../store/schema';
import type { Transaction } from '../../store/transaction';
import { readChannelAnew, storeRows } from './store-rows';

// A device that has not synced for so many pushes keeps only the newest in mind, which a restore loses first.
const MAX_UNCONFIRMED = 100;

function isCoveredBy(pushed: PushedMessage, { id, position, seq }: PushedMessage): boolean {
  return pushed.id === id && pushed.position === position && pushed.seq <= seq;
}

/** A row that the feed has passed is dropped, as it may have changed since and been left for a better link. */
export async function storePushed(transaction: Transaction, rows: Row[]): Promise<void> {
  const { cursor, pushed = [] } = await readSyncState(transaction);
  const ahead = rows.filter(({ seq }) => seq > (cursor ?? Infinity));
  if (ahead.length === 0) return;
  await storeRows(transaction, ahead, 'feed');
  const messages = ahead.filter((row) => row.kind === 'message');
  const added = messages.map(({ channelId, id, position, seq }) => ({ channelId, id, position, seq }));
  await updateSyncState(transaction, () => ({ pushed: [...pushed, ...added].slice(-MAX_UNCONFIRMED) }));
}

/** The pushed messages that these rows of the feed leave unconfirmed. */
export function unconfirmedBy(rows: Row[], { pushed }: SyncState): PushedMessage[] | undefined {
  const left = pushed?.filter((each) => !rows.some((row) => row.kind === 'message' && isCoveredBy(each, row)));
  return left?.length ? left : undefined;
}

/**
 * A push names no commit, so a restore that loses only pushed messages is not noticed as others are (G10). It shows in
 * a feed that passes such a message without bringing it, or ends before it. `head` is from the answer to `asked`.
 */
export async function dropLostPushes(transaction: Transaction, asked: SyncState, head: Head): Promise<void> {
  const { pushed, cursor, isMidCatchUp } = await readSyncState(transaction);
  if (!pushed || cursor === null) return;
  const isPassed = ({ seq }: PushedMessage): boolean => !isMidCatchUp && seq <= cursor;
  const isBeyondTheEnd = (each: PushedMessage): boolean =>
    each.seq > head.seq && (asked.pushed ?? []).some((known) => isCoveredBy(each, known));
  const channelIds = new Set(
    pushed.filter((each) => isPassed(each) || isBeyondTheEnd(each)).map((each) => each.channelId),
  );
  if (channelIds.size === 0) return;
  for (const channelId of channelIds) await readChannelAnew(transaction, channelId);
  await updateSyncState(transaction, () => ({ pushed: pushed.filter(({ channelId }) => !channelIds.has(channelId)) }));
}
