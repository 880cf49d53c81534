import { carriesText, foldKeyOf, rulesOf } from '@/domain/actions/action';
import { channelSubject, messageSubject } from '@/domain/actions/subjects';
import { fileIdsOf } from '@/domain/messages/files';
import { DAY } from '@/domain/primitives/time';
import { messageRowId } from '@/domain/rows/scope';
import { readCutoffs, type Cutoff } from '../store/cutoffs';
import { readRow } from '../store/rows';
import type { Transaction } from '../store/transaction';
import { bundleOf, entriesIn, inBundleSizes, type Bundle } from './bundles';
import { byOrder, countsAsWaiting, isDelivery, isEntryOf, uploadIdOf, type Entry } from './entry';
import { keepSentFiles } from './message-files';
import { readEntries, removeEntry, saveEntry, untried } from './table';

const SENT_LOG_LIFE = 7 * DAY;

type SentBundle = Bundle & { settledAt: number };

function readLog(transaction: Transaction, index: string, query?: string | IDBKeyRange): Promise<SentBundle[]> {
  return transaction.valuesBy('sent', index, query) as Promise<SentBundle[]>;
}

function keepInLog(transaction: Transaction, entries: Entry[], settledAt: number): void {
  for (const bundle of inBundleSizes(entries).map(bundleOf))
    transaction.put('sent', bundle.order, { ...bundle, settledAt });
}

/** Takes entries in order. */
export async function moveToSentLog(transaction: Transaction, entries: Entry[]): Promise<void> {
  for (const entry of entries) {
    removeEntry(transaction, entry);
    if (isDelivery(entry)) await keepSentFiles(transaction, [uploadIdOf(entry)]);
    // An earlier release sent a message after its files.
    else if (isEntryOf(entry, 'sendMessage') && entry.action.attachments.length > 0 && !entry.action.filesFollow)
      await keepSentFiles(transaction, fileIdsOf(entry.action.attachments));
  }
  const worthKeeping = entries.filter((entry) => countsAsWaiting(entry) && !entry.forgetText);
  keepInLog(transaction, worthKeeping, transaction.environment.now());
}

export async function forgetMessageTexts(transaction: Transaction, messages: { id: string }[]): Promise<void> {
  if (messages.length === 0) return;
  const subjects = new Set(messages.map(({ id }) => messageSubject(id)));
  // The index of subjects knows only a bundle's first entry.
  const found = await Promise.all([
    readLog(transaction, 'followers'),
    ...Array.from(subjects, (subject) => readLog(transaction, 'subject', subject)),
  ]);
  for (const [key, { settledAt, ...bundle }] of new Map(found.flat().map((record) => [record.order, record]))) {
    const entries = entriesIn(bundle);
    const kept = entries.filter(
      (entry) => !subjects.has(entry.subject) || rulesOf(entry.action).folding === 'deletion',
    );
    if (kept.length === entries.length) continue;
    transaction.delete('sent', key);
    keepInLog(transaction, kept, settledAt);
  }
  for (const entry of await readEntries(transaction)) {
    if (subjects.has(entry.subject) && carriesText(entry.action))
      saveEntry(transaction, { ...entry, forgetText: true });
  }
}

/** A message arrived before any entry about it was settled, so an entry that is old enough says that it has expired. */
export async function forgetExpiredTexts(transaction: Transaction, cutoffs: Map<string, Cutoff>): Promise<void> {
  const latest = Math.max(0, ...Array.from(cutoffs.values(), ({ before }) => before));
  const expired: { id: string }[] = [];
  for (const bundle of await readLog(transaction, 'settledAt', IDBKeyRange.upperBound(latest)))
    for (const { action } of entriesIn(bundle).filter((entry) => isEntryOf(entry, 'sendMessage', 'editMessage'))) {
      const isDue = bundle.settledAt < (cutoffs.get(action.channelId)?.before ?? 0);
      if (isDue && !(await readRow(transaction, 'pin', messageRowId(action)))) expired.push({ id: action.messageId });
    }
  await forgetMessageTexts(transaction, expired);
}

export async function pruneSentLog(transaction: Transaction): Promise<void> {
  const tooOld = IDBKeyRange.upperBound(transaction.environment.now() - SENT_LOG_LIFE, true);
  for (const { order } of await readLog(transaction, 'settledAt', tooOld)) transaction.delete('sent', order);
}

/** A reply would rather lose its quote than go unseen for a week. */
function timeToWaitForTarget(entry: Entry): number {
  return isEntryOf(entry, 'sendMessage') && entry.action.replyToId ? DAY : SENT_LOG_LIFE;
}

/** Puts what was sent back in front of what waits. The server skips whatever it still has (G10). */
export async function offerAgain(transaction: Transaction): Promise<void> {
  // Without a margin, since what is offered again would arrive as new.
  await forgetExpiredTexts(transaction, await readCutoffs(transaction, 0));
  const sent = new Set(((await transaction.values('sent')) as SentBundle[]).flatMap(entriesIn));
  const entries = [...sent, ...(await readEntries(transaction))];
  transaction.clear('sent');

  const previousByKey = new Map<string, string>();
  for (const entry of entries.sort(byOrder)) {
    if (entry.state === 'refused' || entry.state === 'conflict') continue;
    const { action, subject } = entry;
    // What it needs had been settled when it was written, so `dependsOn` does not name that yet.
    const needs = [foldKeyOf(action), subject, ...rulesOf(action).needs(action)];
    if ('channelId' in action) needs.push(channelSubject(action.channelId));
    const dependsOn = new Set([...entry.dependsOn, ...needs.flatMap((needed) => previousByKey.get(needed) ?? [])]);
    const wasAnswered = sent.has(entry) || entry.state === 'accepted';
    const patientUntil = transaction.environment.now() + timeToWaitForTarget(entry);
    saveEntry(transaction, {
      ...entry,
      ...(wasAnswered && { ...untried, wasApplied: true, awaitsFiles: undefined }),
      ...(countsAsWaiting(entry) && { patientUntil, dependsOn: [...dependsOn] }),
    });
    previousByKey.set(foldKeyOf(action), entry.id);
  }
}
