import { SECOND } from '@/domain/primitives/time';
import { Observable } from '@/engine/base/observable';
import { Ledger } from '@/engine/meter/ledger';
import { noBytes, totalOf, type Bytes, type Usage } from '@/engine/meter/usage';
import { METER_DATABASE } from '../storage/names';
import { watchResources } from './resources';
import { tally } from './tally';

// Well within the time for which a browser keeps an idle worker.
const GATHERING_TIME = 2 * SECOND;
// A link can be both fast and dear, and would then run far past its budget in that time.
const LARGE_BYTES = 100_000;
const LARGE_GATHERING_TIME = SECOND / 4;

/** Writes down what one tab or worker counts, and follows what the others do. There is one in each. */
export class Meter {
  /** Undefined until it has been read. */
  readonly usage = new Observable<Usage | undefined>(undefined);
  readonly #ledger = new Ledger(indexedDB, METER_DATABASE);
  readonly #peers = new BroadcastChannel(METER_DATABASE);
  readonly #countLatest: () => void;
  #due: { delay: number; timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(private readonly onWritten?: (bytes: Bytes, usage: Usage) => Promise<unknown>) {
    this.#peers.onmessage = ({ data }: MessageEvent<Usage>): void => this.usage.set(data);
    tally.subscribe(() => this.#writeLater());
    this.#countLatest = watchResources();
  }

  /** `isMetered` says which link the bytes that follow belong to. Storage that fails costs their count, and no more. */
  async write(isMetered?: boolean): Promise<void> {
    this.#countLatest();
    const bytes = tally.get();
    tally.set(noBytes);
    clearTimeout(this.#due?.timer);
    this.#due = undefined;
    try {
      if (totalOf(bytes) > 0) await this.#ledger.add({ at: Date.now(), bytes });
      const usage = await this.#ledger.settle(isMetered);
      this.usage.set(usage);
      this.#peers.postMessage(usage);
      await this.onWritten?.(bytes, usage);
    } catch {
      // The account's store tells the person of such a problem.
    }
  }

  #writeLater(): void {
    const delay = totalOf(tally.get()) < LARGE_BYTES ? GATHERING_TIME : LARGE_GATHERING_TIME;
    if (this.#due?.delay === delay) return;
    clearTimeout(this.#due?.timer);
    this.#due = { delay, timer: setTimeout(() => void this.write(), delay) };
  }
}
