import type { Versioned } from '@/domain/reconcile';
import type { Engine } from '@/engine/engine';
import { Observable } from '@/engine/observable';
import { useEngine } from '../engine-context';

/** What outlives a change of channel, but not the tab or the sign-in. */
interface TabMemory {
  /** Messages whose editor is open. */
  editingIds: Observable<ReadonlySet<string>>;
  edits: Map<string, { base: Versioned<string>; text: string }>;
  /** The first position in view, for channels left while reading further up. */
  places: Map<string, number>;
}

const memories = new WeakMap<Engine, TabMemory>();

export function useTabMemory(): TabMemory {
  const engine = useEngine();
  const memory = memories.get(engine) ?? {
    editingIds: new Observable<ReadonlySet<string>>(new Set()),
    edits: new Map(),
    places: new Map(),
  };
  memories.set(engine, memory);
  return memory;
}
