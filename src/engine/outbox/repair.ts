import { MINUTE } from '@/domain/primitives/time';
import type { Transaction } from '../store/transaction';
import { freeWaitingWords } from './deliveries';
import { removeOrphanedBytes } from './message-files';
import { outboxOf } from './outbox-changes';
import { readEntries, saveEntry } from './table';

const LONGEST_FLIGHT = MINUTE;

/** Quarantines damaged entries with whatever text they still have, and frees orphans. */
export async function repairOutbox(transaction: Transaction): Promise<number> {
  const now = transaction.environment.now();
  let mended = await outboxOf(transaction).mend();

  // A dependency is always older, so naming anything else can only block an entry for good.
  const earlier = new Set<string>();
  for (const entry of await readEntries(transaction)) {
    const dependsOn = entry.dependsOn.filter((id) => earlier.has(id));
    const isStuck = entry.inFlightSince !== undefined && Math.abs(now - entry.inFlightSince) > LONGEST_FLIGHT;
    if (isStuck || dependsOn.length < entry.dependsOn.length) {
      saveEntry(transaction, { ...entry, dependsOn, inFlightSince: isStuck ? undefined : entry.inFlightSince });
    }
    if (isStuck) mended++;
    earlier.add(entry.id);
  }
  await freeWaitingWords(transaction);
  await removeOrphanedBytes(transaction);
  return mended;
}
