import { rulesOf, type FoldedAs } from '@/domain/actions/action';
import type { Conflict } from '@/domain/protocol/operations';
import type { Entry, EntryOf } from './entry';

/** A new value for something that another device can change at the same time. */
type RevisionAction = FoldedAs<'revision'>;
type RevisionEntry = EntryOf<RevisionAction['kind']>;
export type ConflictEntry = RevisionEntry & { conflict: Conflict };

export function isRevision(entry: Entry): entry is RevisionEntry {
  return rulesOf(entry.action).folding === 'revision';
}

export function isConflict(entry: Entry): entry is ConflictEntry {
  return entry.state === 'conflict' && entry.conflict !== undefined && isRevision(entry);
}

export function localValueOf({ action }: { action: RevisionAction }): unknown {
  return action[rulesOf(action).valueField as keyof RevisionAction];
}

/** The value's type is checked when the entry is saved. */
export function withValue(action: RevisionAction, value: unknown): RevisionAction {
  return { ...action, [rulesOf(action).valueField as string]: value };
}
