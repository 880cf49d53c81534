import { isMark } from '@/domain/actions/action';
import { isExpired } from '@/domain/messages/expiry';
import type { ChannelSnapshot, FeedPage, RowSet } from '@/domain/protocol/row-sets';
import { pageOf } from '@/domain/rows/pages';
import type { Row } from '@/domain/rows/row';
import { keepFormerChannelNames } from '../../outbox/former-channels';
import { offerAgain } from '../../outbox/sent-log';
import { readEntries, removeEntry } from '../../outbox/table';
import { dropHeldFile } from '../../store/cache';
import { logEvent } from '../../store/diagnostics';
import { readSyncState, updateSyncState } from '../../store/meta';
import { mergeIntoPage, readHeldMessages } from '../../store/pages';
import { readRow } from '../../store/rows';
import type { SyncState } from '../../store/schema';
import type { Transaction } from '../../store/transaction';
import { summarise } from './channel-summary';
import { clearConfirmed } from './forgetting';
import { unconfirmedBy } from './pushed-rows';
import { settleAgainstStore } from './settle';
import { storeRows } from './store-rows';

/** An earlier release did not record it. */
export function lastLevelCursorOf({ cursor, isMidCatchUp, catchUpFrom }: SyncState): number {
  return (isMidCatchUp ? catchUpFrom : cursor) ?? 0;
}

/** The origin of a request for the changes after `cursor`. The server leaves out what the device had when it was level. */
export function originForChanges<Origin>(
  from: Origin,
  asked: SyncState,
  cursor: number,
): Origin & { levelAt?: number } {
  const levelAt = lastLevelCursorOf(asked);
  return { ...from, ...(levelAt < cursor && { levelAt }) };
}

/** A live page is made for a device that was level where it begins. */
export async function storeLivePage(transaction: Transaction, page: FeedPage): Promise<boolean> {
  const sync = await readSyncState(transaction);
  const isOfUse = page.previous <= lastLevelCursorOf(sync) || page.cursor <= (sync.cursor ?? 0);
  return isOfUse && storeFeedPage(transaction, page);
}

/** Stores a page with its cursor. Returns false if changes before it are missing. */
export async function storeFeedPage(transaction: Transaction, page: FeedPage): Promise<boolean> {
  const { cursor, catchUpTo = 0 } = await readSyncState(transaction);
  if (cursor === null || page.previous > cursor) return false;
  if (page.cursor <= cursor) return true;

  const rows = page.rows.filter(({ seq }) => seq > cursor);
  await storeRows(transaction, rows, 'feed');
  const end = Math.max(page.head.seq, catchUpTo);
  const isMidCatchUp = page.cursor < end;
  await updateSyncState(transaction, (before) => ({
    cursor: page.cursor,
    isMidCatchUp,
    catchUpFrom: isMidCatchUp ? lastLevelCursorOf(before) : undefined,
    catchUpTo: isMidCatchUp ? end : undefined,
    pushed: unconfirmedBy(rows, before),
  }));
  await settleAgainstStore(transaction, rows, page.cursor);
  return true;
}

/** The old data goes only now, so that there was something to read while the snapshot was on its way. */
export async function storeSnapshot(transaction: Transaction, { head, rows }: RowSet): Promise<void> {
  if ((await readSyncState(transaction)).cursor !== null) return;
  const dropped = await transaction.values('rows');
  clearConfirmed(transaction);
  await storeRows(transaction, rows, 'pages');
  await keepFormerChannelNames(transaction, dropped);
  for (const file of await transaction.values('heldFiles')) {
    // The device's own may be needed for a channel that is about to be offered again.
    if (!file.sha256 && !(await transaction.get('channels', file.channelId))) dropHeldFile(transaction, file.id);
  }
  await updateSyncState(transaction, () => ({
    cursor: head.seq,
    showsLostHistory: undefined,
    isMidCatchUp: false,
    catchUpTo: undefined,
    missed: undefined,
    thinFrom: undefined,
    pushed: undefined,
  }));
  await settleAgainstStore(transaction, rows, head.seq);
}

/** The idle fetch of history ends where an import's begins, which can be years of it, and at what has expired. */
export function backfilledAfter(page: number, rows: Row[]): number {
  const oldest = rows.find((row) => row.kind === 'message');
  return oldest && (oldest.imported || isExpired(oldest)) ? 0 : page;
}

export async function storeChannelSnapshot(transaction: Transaction, snapshot: ChannelSnapshot): Promise<void> {
  const { channelId, rows, unreadPositions, mentionPositions } = snapshot;
  const membership = await readRow(transaction, 'membership', channelId);
  if (membership?.generation !== snapshot.generation) return;
  await storeRows(transaction, rows, 'pages');

  const channel = await transaction.get('channels', channelId);
  if (!channel || channel.hasSnapshot) return;
  const latest = rows.findLast((row) => row.kind === 'message') ?? null;
  const page = pageOf(rows.find((row) => row.kind === 'message')?.position ?? 0);
  const backfilledPage = backfilledAfter(page, rows);
  await mergeIntoPage(transaction, { channelId, page, whole: true }, []);
  // Whatever the feed brought meanwhile is in the pages, and corrects the snapshot's unread list.
  await summarise(
    transaction,
    { ...channel, hasSnapshot: true, backfilledPage, latest, unreadPositions, mentionPositions },
    await readHeldMessages(transaction, channelId),
    membership.readPosition,
  );
  await settleAgainstStore(transaction, rows, (await readSyncState(transaction)).cursor);
}

/** The server has lost history that this device saw: offer it all again and start from a snapshot (G10). */
export async function startOver(transaction: Transaction): Promise<void> {
  await logEvent(transaction, 'started-over');
  // A mark covers all before its message, which may return behind others that the person has not seen (G12).
  for (const entry of await readEntries(transaction)) if (isMark(entry.action)) removeEntry(transaction, entry);
  await offerAgain(transaction);
  await updateSyncState(transaction, ({ era }) => ({
    cursor: null,
    newestCommit: null,
    showsLostHistory: true,
    unconfirmed: undefined,
    era: era + 1,
  }));
}
