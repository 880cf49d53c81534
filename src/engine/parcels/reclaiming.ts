import { mirroredSchema } from '../outbox/mirror';
import { appendEntry, readEntries } from '../outbox/table';
import type { Transaction } from '../store/transaction';

/**
 * Puts the operations of a standby parcel into a new vault. They keep their ids, so those that were delivered take
 * effect once (G2). The server refuses the delivery of a file that it lacks, and readers then learn that it is lost.
 */
export async function requeue(transaction: Transaction, operations: unknown[]): Promise<void> {
  const present = new Set((await readEntries(transaction)).map(({ id }) => id));
  for (const operation of operations) {
    // Packing leaves out that a plain message depends on nothing.
    const parsed = mirroredSchema.safeParse(Object.assign({ dependsOn: [] }, operation)).data;
    if (!parsed || present.has(parsed.id)) continue;
    const { action, ...details } = parsed;
    const dependsOn = details.dependsOn.filter((id) => present.has(id));
    await appendEntry(transaction, action, { ...details, dependsOn, handedOver: true });
    present.add(details.id);
  }
}
