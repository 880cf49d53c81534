import { setTimeout as sleep } from 'node:timers/promises';
import type { Siblings } from './siblings';

const POLL_INTERVAL = 25;

export type Release = () => Promise<void>;

/** Named locks that hold within this process and across its siblings. */
export class Locks {
  /** For each lock held here, what to do when its holder should let go. */
  readonly #held = new Map<string, () => void>();

  constructor(private readonly siblings: Siblings) {
    siblings.on('signal', (signal) => signal.kind === 'lockWanted' && this.#held.get(signal.name)?.());
    siblings.on('lost', () => this.#held.forEach((letGo) => letGo()));
  }

  /** Waits for its turn. */
  async during<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    for (;;) {
      const release = await this.#tryTake(name);
      if (release) return work().finally(release);
      await sleep(POLL_INTERVAL);
    }
  }

  /** Does nothing if another is at it. */
  async unlessTaken(name: string, work: () => Promise<void>): Promise<void> {
    const release = await this.#tryTake(name);
    if (release) await work().finally(release);
  }

  /** Asks the holder to let go, as it will itself be asked through `letGo`. Null if it tires of waiting. */
  async takeOver(name: string, letGo: () => void, isStillWanted: () => boolean): Promise<Release | null> {
    while (isStillWanted()) {
      const release = await this.#tryTake(name, letGo);
      if (release) return release;
      if (this.#held.has(name)) this.#held.get(name)?.();
      else this.siblings.tell({ kind: 'lockWanted', name });
      await sleep(POLL_INTERVAL);
    }
    return null;
  }

  async #tryTake(name: string, letGo = (): void => undefined): Promise<Release | null> {
    if (this.#held.has(name)) return null;
    this.#held.set(name, () => undefined);
    let isTaken = false;
    try {
      isTaken = await this.siblings.tryLock(name);
    } finally {
      if (isTaken) this.#held.set(name, letGo);
      else this.#held.delete(name);
    }
    return isTaken ? () => this.siblings.unlock(name).then(() => void this.#held.delete(name)) : null;
  }
}
