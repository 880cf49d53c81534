import { profileKeys } from '@/domain/actions/profile';
import { isSameValue, type Versioned } from '@/domain/merging/reconcile';
import { compareVersions } from '@/domain/merging/version-vector';
import type { Row } from '@/domain/rows/row';
import { localValueOf, type ConflictEntry } from '../outbox/revisions';
import { reissueEntry, removeEntry, saveEntry } from '../outbox/table';
import { readSyncState } from '../store/meta';
import { findHeldMessage } from '../store/pages';
import { readRow } from '../store/rows';
import type { Transaction } from '../store/transaction';

type Side = Versioned<unknown> & { deleted?: boolean };

function remoteSideIn(rows: Row[], { action }: ConflictEntry): Side | undefined {
  if (action.kind === 'editMessage') {
    const row = rows.findLast((each) => each.kind === 'message' && each.id === action.messageId);
    return row?.kind === 'message' ? { value: row.text, version: row.version, deleted: row.deleted } : undefined;
  }
  const key = action.kind === 'setSetting' ? action.key : profileKeys[action.kind];
  return rows.findLast((row) => row.kind === 'preferences')?.settings[key];
}

/** Keeps the other side of an open conflict at its current value, so that nobody picks one that is gone (G6). */
export async function followRemoteSide(transaction: Transaction, entry: ConflictEntry, rows: Row[]): Promise<void> {
  const side = remoteSideIn(rows, entry);
  if (!side || entry.conflict.deleted) return;
  const { value, version, deleted = false } = side;
  const ordering = compareVersions(version, entry.conflict.version);
  if (!deleted && (ordering === 'equal' || ordering === 'before')) return;

  // No row holds a picture's bytes, so the server is asked again.
  if (entry.action.kind === 'setPicture') return reissueEntry(transaction, entry);
  if (isSameValue(value, localValueOf(entry))) return removeEntry(transaction, entry);
  // A row does not say where or when it was changed.
  const conflict = { ...entry.conflict, value, version, deleted, deviceName: null, changedAt: 0 };
  saveEntry(transaction, { ...entry, conflict });
}

/** The feed may have overtaken the answer that reports a conflict. */
export async function catchUpRemoteSide(transaction: Transaction, entry: ConflictEntry): Promise<void> {
  // What the device holds until its snapshot comes may be what a restore has taken from the server (G10).
  if ((await readSyncState(transaction)).cursor === null) return;
  const { action } = entry;
  const row = await (action.kind === 'editMessage'
    ? findHeldMessage(transaction, action.channelId, action.messageId)
    : readRow(transaction, 'preferences', transaction.environment.accountId));
  if (row) await followRemoteSide(transaction, entry, [row]);
}
