import { MINUTE, SECOND } from '@/domain/primitives/time';
import { remainingWait, waitFor, type Wait } from '../../base/wait';
import { causesSync, type Standing } from './schedule';

// A page that an eviction made void, or a send that the server had no time for, needs only another try.
const FREE_REPEATS = 2;
const FIRST_PAUSE = 15 * SECOND;
const LONGEST_PAUSE = 15 * MINUTE;

function progressOf({ sync, entries, channels }: Standing): string {
  const lackingSnapshots = [...channels].filter(({ hasSnapshot }) => !hasSnapshot).length;
  const own = entries.filter(causesSync).map(({ id, state }) => [id, state]);
  return JSON.stringify([sync.era, sync.cursor, lackingSnapshots, own]);
}

/** Spaces out syncs that are answered and yet leave the next one due, as when storage is full. Each is paid for. */
export class StallGuard {
  #last: { progress: string; repeats: number; wait?: Wait } | undefined;

  /** The time until a sync that is due may be made. */
  delayFor(standing: Standing, now: number): number {
    return this.#last?.progress === progressOf(standing) ? remainingWait(this.#last, now) : 0;
  }

  synced(before: Standing, now: number): void {
    const progress = progressOf(before);
    const repeats = this.#last?.progress === progress ? this.#last.repeats + 1 : 0;
    const pause = repeats < FREE_REPEATS ? 0 : Math.min(FIRST_PAUSE * 2 ** (repeats - FREE_REPEATS), LONGEST_PAUSE);
    this.#last = { progress, repeats, wait: waitFor(pause, now) };
  }

  nothingIsDue(): void {
    this.#last = undefined;
  }
}
