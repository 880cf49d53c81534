import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '@/domain/primitives/time';
import { isPostgres } from '../db/dialects';
import type { CoreServices } from '../sync/core-services';
import { findChannelsBehind, indexChangedBlocks, indexNewBlocks } from './index-step';
import { mergeSegments } from './sqlite-grams';

const INTERVAL = 5 * SECOND;

// After a step it rests for a part of the time that the step took, and far longer if others used the process meanwhile.
const REST = { always: 0.25, whenBusy: 15, atMost: SECOND };
const BUSY_SHARE = 0.5;

type Services = Pick<CoreServices, 'db' | 'background' | 'locks'>;

/** Takes steps until one finds nothing to do, or the server stops. */
async function workOff({ background }: Services, step: () => Promise<boolean>): Promise<void> {
  while (!background.stopping.aborted) {
    const start = performance.now();
    if (!(await step())) return;
    const took = performance.now() - start;
    const rest = (share: number): Promise<void> => sleep(Math.min(took * share, REST.atMost));
    const before = performance.eventLoopUtilization();
    await rest(REST.always);
    if (performance.eventLoopUtilization(before).utilization > BUSY_SHARE) await rest(REST.whenBusy);
  }
}

/** Changes go first at every step, so that a deleted text does not wait for a whole history to be indexed. */
export function updateSearchIndex(services: Services): Promise<void> {
  const { db, locks } = services;
  return locks.unlessTaken('search index', async () => {
    await workOff(services, () => indexChangedBlocks(db));
    for (const channel of await findChannelsBehind(db))
      await workOff(services, async () => (await indexChangedBlocks(db)) || indexNewBlocks(db, channel));
  });
}

/** By the clock and not by commits, since an import may be writing from another process. */
export function scheduleIndexing(services: Services): void {
  services.background.every(INTERVAL, () => updateSearchIndex(services));
}

/** FTS5 only hides the grams that were replaced, until it merges their segment. PostgreSQL vacuums by itself. */
export async function purgeSearchIndex(services: Services): Promise<void> {
  let steps = 0;
  if (!isPostgres(services.db)) await workOff(services, () => mergeSegments(services.db, steps++ === 0));
}
