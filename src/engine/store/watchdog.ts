import { SECOND } from '@/domain/primitives/time';
import type { Clock } from '../base/clock';

const CHECK_INTERVAL = SECOND;
const SILENT_CHECKS = 5;

/**
 * Tells a database that has hung from a slow one. Transactions wait for each other, so progress in any counts for all.
 * It counts checks and not time: after a long task, a timer can run ahead of answers that have already come.
 */
export class Watchdog {
  #progress = 0;

  constructor(private readonly clock: Clock) {}

  readonly noteProgress = (): void => {
    this.#progress++;
  };

  /** Calls `onHang` after a long silence, unless the returned function is called first. */
  watch(onHang: () => void): () => void {
    let seen = this.#progress;
    let silentChecks = 0;
    const check = (): void => {
      silentChecks = seen === this.#progress ? silentChecks + 1 : 0;
      seen = this.#progress;
      if (silentChecks === SILENT_CHECKS) onHang();
      else cancel = this.clock.after(CHECK_INTERVAL, check);
    };
    let cancel = this.clock.after(CHECK_INTERVAL, check);
    return () => cancel();
  }
}
