import { deliverAgain } from '../outbox/deliveries';
import { isDelivery, isEntryOf, isUnanswered, type Entry } from '../outbox/entry';
import { entriesAbout, readEntries, reissueEntry, saveEntry } from '../outbox/table';
import type { Transaction } from '../store/transaction';

export async function retryRefused(transaction: Transaction, entry: Entry): Promise<void> {
  // The person has now seen that someone else changed it.
  if (isEntryOf(entry, 'renameChannel', 'setTopic') && entry.failure?.field === 'base')
    return reissueEntry(transaction, entry, { ...entry.action, base: null });
  if (!isDelivery(entry)) return reissueEntry(transaction, entry);
  // The outbox shows a message's deliveries as one change.
  for (const other of (await entriesAbout(transaction, entry.subject)).filter(isDelivery)) {
    if (other.state === 'refused') await (other.awaitsFiles ? deliverAgain : reissueEntry)(transaction, other);
  }
}

export async function endWaits(transaction: Transaction): Promise<void> {
  for (const entry of await readEntries(transaction)) {
    if (isUnanswered(entry) && entry.wait) saveEntry(transaction, { ...entry, wait: undefined });
  }
  for (const upload of await transaction.values('uploads')) {
    if (upload.wait) transaction.put('uploads', upload.id, { ...upload, wait: undefined });
  }
}
