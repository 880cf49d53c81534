import { priorityOf } from '@/domain/actions/action';
import { groupBy } from '@/domain/primitives/group-by';
import {
  AWAITS_TARGET,
  countsAsWaiting,
  findAwaitingFiles,
  findBlocked,
  isDelivery,
  isEntryOf,
  isUnanswered,
  KEEPS_FAILING,
  sendableAmong,
  uploadIdOf,
  type Entry,
} from '../outbox/entry';
import { isConflict, type ConflictEntry } from '../outbox/revisions';

export type Standing = 'waiting' | 'sending' | 'failed' | 'blocked' | 'conflict';

export interface OutboxItem {
  entry: Entry;
  standing: Standing;
}

export interface OutboxView {
  /** The person's own actions: those that need them first, then the rest in the order they will go. */
  items: OutboxItem[];
  /** Thousands of plain messages may wait, so a subject is listed only if it has more than a first send. */
  bySubject: ReadonlyMap<string, OutboxItem[]>;
  itemFor: (entry: Entry) => OutboxItem | undefined;
  conflicts: ConflictEntry[];
  awaitingFiles: ReadonlySet<Entry>;
  /** The files and previews that have left in a parcel which has had no answer. */
  parcelledUploads: ReadonlySet<string>;
  waitingCount: number;
  troubleCount: number;
  /** Entries that are fine, but wait for an upload or for another person's device. */
  heldUpCount: number;
}

export function isInTrouble({ standing }: OutboxItem): boolean {
  return standing !== 'waiting' && standing !== 'sending';
}

function standingOf(entry: Entry, blocked: Set<string>): Standing {
  if (entry.state === 'conflict') return 'conflict';
  if (entry.state === KEEPS_FAILING || entry.state === 'refused') return 'failed';
  if (blocked.has(entry.id)) return 'blocked';
  return entry.inFlightSince === undefined ? 'waiting' : 'sending';
}

/** An entry that stands as it did keeps its item, so that what is made from the item can be kept too. */
const knownItems = new WeakMap<Entry, OutboxItem>();

function itemOf(entry: Entry, standing: Standing): OutboxItem {
  let item = knownItems.get(entry);
  if (item?.standing !== standing) knownItems.set(entry, (item = { entry, standing }));
  return item;
}

function rank(item: OutboxItem): number {
  return isInTrouble(item) ? -1 : priorityOf(item.entry.action);
}

/** Which of a message's items stands for it: its send, else a file in trouble, else one that is being uploaded. */
function weightOf(item: OutboxItem): number {
  const { entry } = item;
  if (isEntryOf(entry, 'sendMessage')) return 4;
  return isInTrouble(item) ? 3 : entry.awaitsFiles ? 2 : Number(isDelivery(entry));
}

/** A message and its files are one thing to their author, so they are listed and counted once. */
function withFilesFolded(items: OutboxItem[]): OutboxItem[] {
  const isPart = ({ entry }: OutboxItem): boolean =>
    isDelivery(entry) ||
    isEntryOf(entry, 'cancelFile') ||
    (isEntryOf(entry, 'sendMessage') && entry.action.filesFollow === true);
  const hidden = new Set(
    [...groupBy(items.filter(isPart), ({ entry }) => entry.subject).values()].flatMap((parts) =>
      parts.sort((first, second) => weightOf(second) - weightOf(first)).slice(1),
    ),
  );
  return hidden.size === 0 ? items : items.filter((item) => !hidden.has(item));
}

export function outboxViewOf(entries: Entry[]): OutboxView {
  const blocked = findBlocked(entries);
  const awaitingFiles = findAwaitingFiles(entries);
  const isSendable = sendableAmong(entries, awaitingFiles);
  const itemFor = (entry: Entry): OutboxItem | undefined =>
    entry.state === 'accepted' || !countsAsWaiting(entry) ? undefined : itemOf(entry, standingOf(entry, blocked));
  const all: OutboxItem[] = [];
  const subjects = new Set<string>();
  for (const entry of entries) {
    const item = itemFor(entry);
    if (item) all.push(item);
    // One that is offered again after a restore may still have its old row on screen.
    if (entry.action.kind !== 'sendMessage' || entry.patientUntil !== undefined) subjects.add(entry.subject);
  }
  const items = withFilesFolded(all).sort((first, second) => rank(first) - rank(second));

  const count = (matches: (item: OutboxItem) => boolean): number =>
    items.reduce((sum, item) => sum + Number(matches(item)), 0);
  return {
    items,
    bySubject: groupBy(
      items.filter(({ entry }) => subjects.has(entry.subject)),
      ({ entry }) => entry.subject,
    ),
    itemFor,
    conflicts: entries.filter(isConflict),
    awaitingFiles,
    parcelledUploads: new Set(
      entries
        .filter(isDelivery)
        .filter(({ parcelledAt }) => parcelledAt)
        .map(uploadIdOf),
    ),
    waitingCount: count(({ entry }) => isUnanswered(entry)),
    troubleCount: count(isInTrouble),
    heldUpCount: count((item) => !isInTrouble(item) && (!isSendable(item.entry) || item.entry.state === AWAITS_TARGET)),
  };
}
