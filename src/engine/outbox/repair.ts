import * as z from 'zod/mini';
import { MINUTE } from '@/domain/time';
import { removeOrphanedBytes } from '../files/message-files';
import { note } from '../store/diagnostics';
import { shelve } from '../store/shelf';
import type { Transaction } from '../store/transaction';
import type { Entry } from './entry';
import { parseEntry, saveEntry } from './table';

const LONGEST_FLIGHT = MINUTE;

const textCarrierSchema = z.object({ action: z.object({ text: z.string() }) });

/** Sets damaged entries aside with whatever text they still have, and frees orphans. */
export async function repairOutbox(transaction: Transaction): Promise<number> {
  const now = transaction.environment.now();
  const entries: Entry[] = [];
  let mended = 0;
  for (const [key, raw] of await transaction.entries('outbox')) {
    const entry = parseEntry(raw);
    if (entry?.order === key) {
      entries.push(entry);
    } else {
      shelve(transaction, { kind: 'damaged', text: textCarrierSchema.safeParse(raw).data?.action.text ?? null, raw });
      transaction.delete('outbox', key);
      await note(transaction, 'damaged');
      mended++;
    }
  }

  // A dependency is always older, so naming anything else can only block an entry for good.
  const earlier = new Set<string>();
  for (const entry of entries) {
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
