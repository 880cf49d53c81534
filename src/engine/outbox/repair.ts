import { MINUTE } from '@/domain/primitives/time';
import { removeOrphanedBytes } from '../files/message-files';
import type { Transaction } from '../store/transaction';
import { readEntries, saveEntry } from './table';

const LONGEST_FLIGHT = MINUTE;

/** Sets damaged entries aside with whatever text they still have, and frees orphans. */
export async function repairOutbox(transaction: Transaction): Promise<number> {
  const now = transaction.environment.now();
  let mended = await transaction.outbox.mend();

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
  await removeOrphanedBytes(transaction);
  return mended;
}
