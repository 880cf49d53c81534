import { readUnfinishedEdits, type UnfinishedEdit } from '@/browser/unfinished-edits';
import type { Engine } from '@/engine/engine';
import { Observable } from '@/engine/observable';
import { useEngine } from '../engine-context';

/** What outlives a change of channel. It starts with the edits that an earlier page left unfinished. */
interface TabMemory {
  /** Messages whose editor is open. */
  editingIds: Observable<ReadonlySet<string>>;
  edits: Map<string, UnfinishedEdit>;
  /** The first position in view, for channels left while reading further up. */
  places: Map<string, number>;
}

const memories = new WeakMap<Engine, TabMemory>();

function createMemory({ view }: Engine): TabMemory {
  const edits = readUnfinishedEdits(view.get().accountId);
  return { editingIds: new Observable<ReadonlySet<string>>(new Set(edits.keys())), edits, places: new Map() };
}

export function useTabMemory(): TabMemory {
  const engine = useEngine();
  const memory = memories.get(engine) ?? createMemory(engine);
  memories.set(engine, memory);
  return memory;
}
