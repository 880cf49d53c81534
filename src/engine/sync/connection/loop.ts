import { SECOND } from '@/domain/primitives/time';
import { classify, RequestError, retryDelay } from '../../base/failures';
import { StorageError } from '../../store/storage-error';
import type { Link } from './link';
import type { Ports } from './ports';

const PAUSE_AFTER_LOCAL_ERROR = 5 * SECOND;

interface LoopOptions {
  /** Returns the time until it should run again, or null to wait for a wake. */
  step: () => Promise<number | null>;
  /** The step stores its own delay for a request that was turned away for what it held. */
  pacesItself?: boolean;
}

/** Runs one kind of network work, one step at a time, while the link is up. */
export class Loop {
  #running = false;
  #wanted = false;
  #resting = false;
  #streak = 0;
  #cancelTimer = (): void => undefined;

  constructor(
    private readonly link: Link,
    private readonly ports: Pick<Ports, 'clock' | 'reportError'>,
    private readonly options: LoopOptions,
  ) {
    link.state.subscribe(() => {
      if (link.state.get().up) this.wake();
      else if (link.state.get().status === 'paused') this.#endRest();
    });
  }

  wake(): void {
    this.#wanted = true;
    if (!this.#running && !this.#resting) void this.#run();
  }

  async #run(): Promise<void> {
    this.#running = true;
    while (this.#wanted && !this.#resting && this.link.state.get().up) {
      this.#wanted = false;
      this.#cancelTimer();
      try {
        const delay = await this.options.step();
        this.#streak = 0;
        if (delay === 0) this.#wanted = true;
        else if (delay !== null) this.#cancelTimer = this.ports.clock.after(delay, () => this.wake());
      } catch (error) {
        this.#wanted = true;
        this.#failed(error);
      }
    }
    this.#running = false;
  }

  #failed(error: unknown): void {
    if (!(error instanceof RequestError)) {
      // The store shows its own problems.
      if (!(error instanceof StorageError)) this.ports.reportError(error);
      return this.#rest(PAUSE_AFTER_LOCAL_ERROR);
    }
    const failure = classify(error.observation, this.ports.clock.now());
    this.link.report(failure, ++this.#streak);
    if (failure.suspect && !this.options.pacesItself) this.#rest(retryDelay(failure, this.#streak, 0) ?? 0);
  }

  #rest(delay: number): void {
    if (this.link.state.get().status === 'paused') return;
    this.#resting = true;
    this.#cancelTimer = this.ports.clock.after(delay, () => {
      this.#endRest();
      this.wake();
    });
  }

  #endRest(): void {
    this.#cancelTimer();
    this.#resting = false;
  }
}
