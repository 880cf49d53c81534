import { countsAsWaiting, isEntryOf } from '../../outbox/entry';
import { readEntries, removeEntry } from '../../outbox/table';
import { dropDeviceKey } from '../../store/device-key';
import { readOptions, updateOptions } from '../../store/meta';
import type { DeviceOptions } from '../../store/schema';
import type { Transaction } from '../../store/transaction';
import { forgetWorkspace } from './forgetting';

export function maySend({ workOffline, revocation }: DeviceOptions): boolean {
  return !workOffline && !revocation;
}

/** For a device that has been signed out from elsewhere. Anyone may have written what it has not sent (G9). */
export async function recordRevocation(transaction: Transaction): Promise<void> {
  if ((await readOptions(transaction)).revocation === 'locked') return;
  await forgetWorkspace(transaction);
  dropDeviceKey(transaction);
  transaction.clear('receipts');
  // These would be sent without ever being listed for review. Freeing the server's space does no harm.
  for (const entry of await readEntries(transaction))
    if (!countsAsWaiting(entry) && !isEntryOf(entry, 'discardUploads')) removeEntry(transaction, entry);
  await updateOptions(transaction, { revocation: 'locked' });
}
