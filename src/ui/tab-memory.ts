import { useEffect } from 'react';
import { onLocalChange, localKeys } from '@/browser/storage/local-storage';
import type { Engine } from '@/engine/engine';
import { useEngine } from './engine-context';
import { OpenEdits } from './messages/open-edits';

/** Interface state that outlives a change of channel, but not a reload. */
interface TabMemory {
  edits: OpenEdits;
  /** The ids of long messages that have been opened. */
  unfolded: Set<string>;
  /** The ids of the conflicts that the dialog has been open for, which do not open it again. */
  shownConflicts: Set<string>;
  /** A phone's list is as it was left when the person comes back from a chat. */
  chats: { filter?: string; scrollTop: number };
}

const memories = new WeakMap<Engine, TabMemory>();

export function useTabMemory(): TabMemory {
  const engine = useEngine();
  const memory = memories.get(engine) ?? {
    edits: new OpenEdits(engine.view.get().accountId),
    unfolded: new Set(),
    shownConflicts: new Set(),
    chats: { scrollTop: 0 },
  };
  memories.set(engine, memory);
  return memory;
}

export function useEditsOfOtherTabs(): void {
  const { accountId } = useEngine().view.get();
  const { edits } = useTabMemory();
  useEffect(
    () => onLocalChange(localKeys.unfinishedEdits(accountId), () => edits.dropStaleCopies()),
    [accountId, edits],
  );
}
