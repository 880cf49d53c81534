import { reviewBudget } from '@/engine/meter/budget';
import type { Store } from '@/engine/store/store';
import { Meter } from './meter';

/** Counts what the service worker sends and fetches. With no tab open, it also has to stop files at the budget. */
export function startWorkerMeter(currentStore: () => Promise<Store | null>): Meter {
  return new Meter(async ({ files }, usage) => {
    // A release that is being installed moves no files, and so never opens the database that it would upgrade.
    if (files > 0) await (await currentStore())?.write((transaction) => reviewBudget(transaction, usage));
  });
}
