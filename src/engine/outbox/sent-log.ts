import { DAY } from '@/domain/time';
import { keepSentFiles } from '../files/message-files';
import type { Transaction } from '../store/transaction';
import { channelSubject, isAmbient, isEntryOf, messageSubject, type Entry } from './entry';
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

/** A reply would rather lose its quote than go unseen for a week. */
function patienceOf(entry: Entry): number {
  return isEntryOf(entry, 'sendMessage') && entry.action.replyToId ? DAY : SENT_LOG_LIFE;
}

/** Puts what was sent back in front of what waits. The server skips whatever it still has (G10). */
export async function offerAgain(transaction: Transaction): Promise<void> {
  const entries = [...(await transaction.values('sent')), ...(await readEntries(transaction))];
  transaction.clear('sent');

  const previousBySubject = new Map<string, string>();
  for (const entry of entries.sort((first, second) => first.order - second.order)) {
    if (entry.state === 'refused' || entry.state === 'conflict') continue;
    const { action, subject } = entry;
    // What it needs had been settled when it was written, so it does not name that yet.
    const chain = action.kind === 'react' ? subject + action.emoji : subject;
    const needs = [
      chain,
      subject,
      'channelId' in action && channelSubject(action.channelId),
      'replyToId' in action && messageSubject(action.replyToId ?? ''),
    ];
    const dependsOn = new Set([
      ...entry.dependsOn,
      ...needs.flatMap((needed) => previousBySubject.get(needed || '') ?? []),
    ]);
    const wasAnswered = 'settledAt' in entry || entry.state === 'accepted';
    const patientUntil = transaction.environment.now() + patienceOf(entry);
    saveEntry(transaction, {
      ...entry,
      ...(wasAnswered && untried),
      ...(!isAmbient(entry) && { patientUntil, dependsOn: [...dependsOn] }),
    });
    if (action.kind !== 'withdraw') previousBySubject.set(chain, entry.id);
  }
}
