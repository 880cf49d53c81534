import { DAY } from '@/domain/time';
import { keepSentFiles } from '../files/message-files';
import type { Transaction } from '../store/transaction';
import { isAmbient, isEntryOf, messageSubject, type Entry } from './entry';
import { entriesAbout, readEntries, removeEntry, saveEntry, untried } from './table';

const SENT_LOG_LIFE = 7 * DAY;

function carriesText(entry: Entry): boolean {
  return isEntryOf(entry, 'sendMessage', 'editMessage');
}

export async function moveToSentLog(transaction: Transaction, entry: Entry): Promise<void> {
  removeEntry(transaction, entry);
  if (isEntryOf(entry, 'sendMessage') && entry.action.attachments.length > 0)
    await keepSentFiles(transaction, entry.action.attachments);
  if (isAmbient(entry) || entry.forgetText) return;
  transaction.put('sent', entry.order, { ...entry, settledAt: transaction.environment.now() });
}

export async function forgetMessageText(transaction: Transaction, messageId: string): Promise<void> {
  const subject = messageSubject(messageId);
  for (const entry of await transaction.about('sent', subject)) {
    if (!isEntryOf(entry, 'deleteMessage')) transaction.delete('sent', entry.order);
  }
  for (const entry of await entriesAbout(transaction, subject)) {
    if (carriesText(entry)) saveEntry(transaction, { ...entry, forgetText: true });
  }
}

export async function pruneSentLog(transaction: Transaction): Promise<void> {
  const oldest = transaction.environment.now() - SENT_LOG_LIFE;
  for (const entry of await transaction.values('sent')) {
    if (entry.settledAt < oldest) transaction.delete('sent', entry.order);
  }
}

/** Puts what was sent back in front of what waits. The server skips whatever it still has (G10). */
export async function offerAgain(transaction: Transaction): Promise<void> {
  const accepted = (await readEntries(transaction)).filter(({ state }) => state === 'accepted');
  const sent = [...(await transaction.values('sent')), ...accepted].sort((first, second) => first.order - second.order);
  transaction.clear('sent');

  const previousBySubject = new Map<string, string>();
  for (const entry of sent) {
    const previous = previousBySubject.get(entry.subject);
    saveEntry(transaction, {
      ...entry,
      ...untried,
      dependsOn: previous ? [...entry.dependsOn, previous] : entry.dependsOn,
    });
    previousBySubject.set(entry.subject, entry.id);
  }
}
