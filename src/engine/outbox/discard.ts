import { discardUploads } from '../files/message-files';
import type { Transaction } from '../store/transaction';
import { isEntryOf, isUnanswered, type Entry, type EntryOf } from './entry';
import { appendEntry, readEntries, reissueEntry, removeEntry } from './table';

/** The server may hold an unanswered entry that was handed over, so it is told to take that back. */
async function takeBack(transaction: Transaction, entry: Entry): Promise<void> {
  removeEntry(transaction, entry);
  if (!entry.handedOver || !isUnanswered(entry)) return;
  const messageId = isEntryOf(entry, 'sendMessage') ? entry.action.messageId : null;
  await appendEntry(transaction, { kind: 'withdraw', operationId: entry.id, messageId });
}

/** Its edits and reactions go with it. Replies are writing of their own, so they only lose the quote. */
async function dropWhatAimedAt(transaction: Transaction, send: EntryOf<'sendMessage'>): Promise<void> {
  for (const other of await readEntries(transaction)) {
    if (other.subject === send.subject) removeEntry(transaction, other);
    if (isEntryOf(other, 'sendMessage') && other.action.replyToId === send.action.messageId && isUnanswered(other)) {
      await reissueEntry(transaction, other, { ...other.action, replyToId: null });
    }
  }
}

export async function discardEntry(transaction: Transaction, entry: Entry): Promise<void> {
  await takeBack(transaction, entry);
  if (!isEntryOf(entry, 'sendMessage')) return;
  await dropWhatAimedAt(transaction, entry);
  await discardUploads(transaction, entry.action.attachments);
}
