import {
  accessChangeOf,
  foldKeyOf,
  rulesOf,
  subjectOf,
  type Action,
  type FoldedAs,
  type MarkAction,
} from '@/domain/actions/action';
import type { Folding } from '@/domain/actions/descriptor';
import { isEntryOf, isUnanswered, type Entry } from '../outbox/entry';
import { appendEntry, entriesAbout, openEntriesAbout, readEntries, removeEntry } from '../outbox/table';
import { readSyncState } from '../store/meta';
import type { Transaction } from '../store/transaction';
import { discardEntry } from './discard';

/** A revision has to name the version that it began from, so each of those kinds has a function of its own. */
export type UnversionedAction = Exclude<Action, FoldedAs<'revision'>>;

function createsSubject({ action }: Entry): boolean {
  return rulesOf(action).createsSubject === true;
}

/** Adds an entry that depends on whatever waits to create the subjects that it needs. */
export async function appendWithDependencies(
  transaction: Transaction,
  action: Action,
  details: Partial<Entry> = {},
): Promise<void> {
  const subjects = rulesOf(action).needs(action);
  const open = await Promise.all(subjects.map((subject) => openEntriesAbout(transaction, subject)));
  const creators = open.flat().filter(createsSubject);
  const dependsOn = [...creators.map(({ id }) => id), ...(details.dependsOn ?? [])];
  await appendEntry(transaction, action, { ...details, dependsOn });
}

/** A channel that was reopened and then written in has to be open for that writing, whatever comes after. */
async function reopensForLaterWork(transaction: Transaction, { action, order }: Entry): Promise<boolean> {
  if (accessChangeOf(action) !== 'reopens' || !('channelId' in action)) return false;
  return (await readEntries(transaction)).some(
    (later) => later.order > order && 'channelId' in later.action && later.action.channelId === action.channelId,
  );
}

export async function queueLatest(transaction: Transaction, wanted: Action): Promise<void> {
  let action = wanted;
  const dependsOn: string[] = [];
  for (const entry of await openEntriesAbout(transaction, subjectOf(wanted))) {
    if (foldKeyOf(entry.action) !== foldKeyOf(wanted)) continue;
    if (isUnanswered(entry) && (entry.handedOver || (await reopensForLaterWork(transaction, entry)))) {
      dependsOn.push(entry.id);
      continue;
    }
    removeEntry(transaction, entry);
    // The server never saw the removed entry's value, so the new one begins from where that began.
    if (entry.state === 'waiting' && 'base' in entry.action) action = { ...action, base: entry.action.base } as Action;
  }
  await appendWithDependencies(transaction, action, { dependsOn });
}

async function queueFurthest(transaction: Transaction, mark: MarkAction): Promise<void> {
  // On the server, other messages may lie before this one by now (G12).
  if ((await readSyncState(transaction)).showsLostHistory) return;
  const earlier = await entriesAbout(transaction, subjectOf(mark));
  if (earlier.some((entry) => isEntryOf(entry, mark.kind) && entry.action.position >= mark.position)) return;
  // A later mark covers an earlier one, whether or not that arrives.
  for (const entry of earlier) removeEntry(transaction, entry);
  await appendWithDependencies(transaction, mark);
}

async function queueMembership(transaction: Transaction, action: Action): Promise<void> {
  let previous = (await openEntriesAbout(transaction, subjectOf(action))).at(-1);
  if (previous?.state === 'refused' && !isEntryOf(previous, 'createChannel')) {
    removeEntry(transaction, previous);
    previous = undefined;
  }
  if (previous?.action.kind === action.kind) return;
  if (previous && !previous.handedOver && !createsSubject(previous)) return removeEntry(transaction, previous);
  await appendWithDependencies(transaction, action, { dependsOn: previous ? [previous.id] : [] });
}

async function queueDeletion(transaction: Transaction, action: Action): Promise<void> {
  const open = await openEntriesAbout(transaction, subjectOf(action));
  const creator = open.find(createsSubject);
  if (creator) return discardEntry(transaction, creator);
  for (const entry of open) await discardEntry(transaction, entry);
  const fileIds = open.flatMap((entry) => (isEntryOf(entry, 'deliverFile', 'cancelFile') ? entry.action.fileId : []));
  await appendWithDependencies(transaction, action, fileIds.length > 0 ? { stoppedFileIds: fileIds } : {});
}

type Queue<Each> = (transaction: Transaction, action: Each) => Promise<void>;

const queues: { [Each in Exclude<Folding, 'revision'>]: Queue<FoldedAs<Each>> } = {
  none: appendWithDependencies,
  latest: queueLatest,
  furthest: queueFurthest,
  membership: queueMembership,
  deletion: queueDeletion,
};

/** Puts an action in the outbox as its descriptor says. */
export function queueAction(transaction: Transaction, action: UnversionedAction): Promise<void> {
  const queue = queues[rulesOf(action).folding as keyof typeof queues] as Queue<UnversionedAction>;
  return queue(transaction, action);
}
