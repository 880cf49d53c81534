import { priorityOf } from '@/domain/lanes';
import { isConflict, type ConflictEntry } from '../conflicts/resolve';
import { findBlocked, findSendable, isAmbient, isUnanswered, type Entry } from '../outbox/entry';

export type Standing = 'waiting' | 'sending' | 'failed' | 'blocked' | 'conflict';

export interface OutboxItem {
  entry: Entry;
  standing: Standing;
}

export interface OutboxView {
  /** The person's own actions: those that need them first, then the rest in the order they will go. */
  items: OutboxItem[];
  bySubject: ReadonlyMap<string, OutboxItem[]>;
  conflicts: ConflictEntry[];
  waitingCount: number;
  troubleCount: number;
  /** Those that are fine, but wait for an upload or for another person's device. */
  heldUpCount: number;
}

export function isInTrouble({ standing }: OutboxItem): boolean {
  return standing !== 'waiting' && standing !== 'sending';
}

function standingOf(entry: Entry, blocked: Set<string>): Standing {
  if (entry.state === 'conflict') return 'conflict';
  if (entry.state === 'aside' || entry.state === 'refused') return 'failed';
  if (blocked.has(entry.id)) return 'blocked';
  return entry.inFlightSince === undefined ? 'waiting' : 'sending';
}

export function outboxViewOf(entries: Entry[]): OutboxView {
  const blocked = findBlocked(entries);
  const sendable = new Set(findSendable(entries));
  const items = entries
    .filter((entry) => entry.state !== 'accepted' && !isAmbient(entry))
    .map((entry) => ({ entry, standing: standingOf(entry, blocked) }));
  const rank = (item: OutboxItem): number => (isInTrouble(item) ? -1 : priorityOf(item.entry.action));
  items.sort((first, second) => rank(first) - rank(second));

  const bySubject = new Map<string, OutboxItem[]>();
  for (const item of items) bySubject.set(item.entry.subject, [...(bySubject.get(item.entry.subject) ?? []), item]);
  return {
    items,
    bySubject,
    conflicts: entries.filter(isConflict),
    waitingCount: items.filter(({ entry }) => isUnanswered(entry)).length,
    troubleCount: items.filter(isInTrouble).length,
    heldUpCount: items.filter(
      (item) => !isInTrouble(item) && (!sendable.has(item.entry) || item.entry.state === 'parked'),
    ).length,
  };
}
