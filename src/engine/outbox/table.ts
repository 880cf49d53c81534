import { subjectOf, type Action } from '@/domain/actions/action';
import { parseInput } from '@/domain/validation/fields';
import { nextDot } from '../store/meta';
import type { Transaction } from '../store/transaction';
import { entrySchema, isUnanswered, type Entry } from './entry';
import { outboxOf } from './outbox-changes';

/** Damaged entries are passed over here, and quarantined by the next check. */
export function readEntries(transaction: Transaction): Promise<Entry[]> {
  return outboxOf(transaction).entries();
}

export async function entriesAbout(transaction: Transaction, subject: string): Promise<Entry[]> {
  return (await readEntries(transaction)).filter((entry) => entry.subject === subject);
}

/** Returns the entries that the server has not accepted yet, which a new action may fold into or depend on. */
export async function openEntriesAbout(transaction: Transaction, subject: string): Promise<Entry[]> {
  return (await entriesAbout(transaction, subject)).filter((entry) => entry.state !== 'accepted');
}

export function saveEntry(transaction: Transaction, entry: Entry): void {
  outboxOf(transaction).put(parseInput(entrySchema, entry), 'alone');
}

/** Saves a change of state that a whole batch shares. The action is unchanged, so it is not validated again. */
export function saveProgress(transaction: Transaction, entry: Entry): void {
  outboxOf(transaction).put(entry, 'bundled');
}

export function removeEntry(transaction: Transaction, entry: Entry): void {
  outboxOf(transaction).remove(entry.order);
}

/** The bookkeeping of an entry that has yet to be tried. */
export const untried = {
  state: 'waiting',
  attempts: 0,
  strikes: 0,
  inFlightSince: undefined,
  parcelledAt: undefined,
  wait: undefined,
  failure: undefined,
  acceptedAtSeq: undefined,
  conflict: undefined,
} as const satisfies Partial<Entry>;

export async function appendEntry(
  transaction: Transaction,
  action: Action,
  details: Partial<Entry> = {},
): Promise<void> {
  const { newId, now } = transaction.environment;
  saveEntry(transaction, {
    ...untried,
    id: newId(),
    writtenAt: now(),
    dependsOn: [],
    handedOver: false,
    ...details,
    order: (await nextDot(transaction)).counter,
    action,
    subject: subjectOf(action),
  });
}

/** Puts a new operation in an entry's place, since the server would answer the old id as before. */
export async function reissueEntry(
  transaction: Transaction,
  entry: Entry,
  action: Action = entry.action,
): Promise<void> {
  const id = transaction.environment.newId();
  // Without an answer, the old operation may still have taken effect.
  const handedOver = entry.handedOver && isUnanswered(entry);
  saveEntry(transaction, { ...entry, ...untried, id, action, handedOver });
  for (const other of await readEntries(transaction)) {
    if (!other.dependsOn.includes(entry.id)) continue;
    saveEntry(transaction, { ...other, dependsOn: other.dependsOn.map((old) => (old === entry.id ? id : old)) });
  }
}
