import { setImmediate } from 'node:timers/promises';
import type { FastifyBaseLogger } from 'fastify';

const MOST_ROUNDS_OF_A_PAUSE = 50;

/** Work that no request waits for. Its failures are logged, and a stop lets it finish. */
export class Background {
  readonly #running = new Set<Promise<unknown>>();
  readonly #timers: NodeJS.Timeout[] = [];
  #connections = 0;
  readonly #stopper = new AbortController();
  /** For work that is too long to let finish, and can go on after the next start. */
  readonly stopping = this.#stopper.signal;

  constructor(private readonly log: FastifyBaseLogger) {}

  run(work: Promise<unknown>): void {
    const tracked = work
      .catch((error: unknown) => this.log.error({ err: error }, 'Background work failed'))
      .finally(() => this.#running.delete(tracked));
    this.#running.add(tracked);
  }

  every(interval: number, work: () => Promise<unknown>): void {
    this.#timers.push(setInterval(() => this.run(work()), interval).unref());
  }

  /** Skips its turn while the last one is still at work. */
  everyUnlessRunning(interval: number, work: () => Promise<unknown>): void {
    let isRunning = false;
    this.every(interval, async () => {
      if (isRunning) return;
      isRunning = true;
      await work().finally(() => (isRunning = false));
    });
  }

  /** Work that is still waiting when the process stops is dropped. */
  after(delay: number, work: () => Promise<unknown>): void {
    setTimeout(() => !this.stopping.aborted && this.run(work()), delay).unref();
  }

  noteConnection(): void {
    this.#connections++;
  }

  /** Lets the requests that have arrived be read. Node accepts only one connection in each round of its event loop. */
  async pause(): Promise<void> {
    for (let round = 0, seen = -1; round < MOST_ROUNDS_OF_A_PAUSE && seen !== this.#connections; round++) {
      seen = this.#connections;
      await setImmediate();
    }
  }

  async stop(): Promise<void> {
    this.#timers.forEach(clearInterval);
    this.#stopper.abort();
    await this.idle();
  }

  async idle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
  }
}
