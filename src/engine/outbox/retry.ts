import type { Transaction } from '../store/transaction';
import { isEntryOf, isUnanswered, type Entry } from './entry';
import { readEntries, reissueEntry, saveEntry } from './table';

export async function retryRefused(transaction: Transaction, entry: Entry): Promise<void> {
  const lostItsQuote = isEntryOf(entry, 'sendMessage') && entry.failure?.field === 'replyToId';
  await reissueEntry(transaction, entry, lostItsQuote ? { ...entry.action, replyToId: null } : entry.action);
}

export async function endWaits(transaction: Transaction): Promise<void> {
  for (const entry of await readEntries(transaction)) {
    if (isUnanswered(entry) && entry.wait) saveEntry(transaction, { ...entry, wait: undefined });
  }
}
