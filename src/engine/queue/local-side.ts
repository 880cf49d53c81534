import { isSameValue } from '@/domain/merging/reconcile';
import { withValue, type ConflictEntry } from '../outbox/revisions';
import { removeEntry, saveEntry } from '../outbox/table';
import type { Transaction } from '../store/transaction';

/** A later change on this device becomes its side of the conflict, and ends it if both sides then agree. */
export function changeLocalSide(transaction: Transaction, entry: ConflictEntry, value: unknown): void {
  if (isSameValue(value, entry.conflict.value)) return removeEntry(transaction, entry);
  const writtenAt = transaction.environment.now();
  const localChangedAt = entry.conflict.localChangedAt + writtenAt - entry.writtenAt;
  saveEntry(transaction, {
    ...entry,
    writtenAt,
    action: withValue(entry.action, value),
    conflict: { ...entry.conflict, localChangedAt },
  });
}
