import type { ActionOf } from '@/domain/actions/action';
import type { Conflict } from '@/domain/protocol/operations';
import { isEntryOf, type Entry, type EntryOf } from '../outbox/entry';

const REVISION_KINDS = ['editMessage', 'setSetting', 'setName', 'setPicture'] as const;

/** A new value for something that another device can change at the same time. */
type RevisionAction = ActionOf<(typeof REVISION_KINDS)[number]>;
type RevisionEntry = EntryOf<RevisionAction['kind']>;
export type ConflictEntry = RevisionEntry & { conflict: Conflict };

export function isRevision(entry: Entry): entry is RevisionEntry {
  return isEntryOf(entry, ...REVISION_KINDS);
}

export function isConflict(entry: Entry): entry is ConflictEntry {
  return entry.state === 'conflict' && entry.conflict !== undefined && isRevision(entry);
}

export function localValueOf({ action }: { action: RevisionAction }): unknown {
  switch (action.kind) {
    case 'editMessage':
      return action.text;
    case 'setSetting':
      return action.value;
    case 'setName':
      return action.name;
    case 'setPicture':
      return action.dataUrl;
  }
}

/** The value's type is checked when the entry is saved. */
export function withValue(action: RevisionAction, value: unknown): RevisionAction {
  switch (action.kind) {
    case 'editMessage':
      return { ...action, text: value as string };
    case 'setSetting':
      return { ...action, value };
    case 'setName':
      return { ...action, name: value as string };
    case 'setPicture':
      return { ...action, dataUrl: value as string | null };
  }
}
