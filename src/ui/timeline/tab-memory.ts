import { useEffect } from 'react';
import { onLocalChange, localKeys } from '@/browser/storage/local-storage';
import type { Search } from '@/domain/messages/search';
import type { Engine } from '@/engine/engine';
import { Observable } from '@/engine/observable';
import { useEngine } from '../engine-context';
import { OpenEdits } from '../messages/open-edits';

/** What outlives a change of channel. */
interface TabMemory {
  edits: OpenEdits;
  /** The ids of long messages that have been opened. */
  unfolded: Set<string>;
  /** Whoever went to one of its results may well be back for the next. */
  followedSearch: Observable<Search | null>;
}

const memories = new WeakMap<Engine, TabMemory>();

export function useTabMemory(): TabMemory {
  const engine = useEngine();
  const memory = memories.get(engine) ?? {
    edits: new OpenEdits(engine.view.get().accountId),
    unfolded: new Set(),
    followedSearch: new Observable<Search | null>(null),
  };
  memories.set(engine, memory);
  return memory;
}

export function useEditsOfOtherTabs(): void {
  const { accountId } = useEngine().view.get();
  const { edits } = useTabMemory();
  useEffect(
    () => onLocalChange(localKeys.unfinishedEdits(accountId), () => edits.letGoOfStaleCopies()),
    [accountId, edits],
  );
}
