import { useSyncExternalStore } from 'react';
import { downloadToKeep } from '@/browser/files/download';
import type { Engine } from '@/engine/engine';
import type { Inventory } from '@/engine/keeping/inventory';
import { Keeper } from '@/engine/keeping/keeper';
import { useEngine } from '../engine-context';

const keepers = new WeakMap<Engine, Keeper>();

/** It is made on first use, which keeps its code out of the first screen's script, and runs until the engine stops. */
export function useKeeper(): Keeper {
  const engine = useEngine();
  const keeper = keepers.get(engine) ?? new Keeper(engine, downloadToKeep);
  keepers.set(engine, keeper);
  return keeper;
}

/** Undefined until the device has taken stock. `select` must return a part of the inventory or a primitive. */
export function useInventory<Selected>(select: (inventory: Inventory) => Selected): Selected | undefined {
  const { inventory } = useKeeper();
  return useSyncExternalStore(inventory.subscribe, () => {
    const current = inventory.get();
    return current ? select(current) : undefined;
  });
}
