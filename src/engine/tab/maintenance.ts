import { MINUTE } from '@/domain/primitives/time';
import type { Clock } from '../base/clock';
import { pruneFormerChannelNames } from '../outbox/former-channels';
import { repairOutbox } from '../outbox/repair';
import { pruneSentLog } from '../outbox/sent-log';
import { enforceCacheCap, measureCache } from '../store/cache';
import { readDiagnostics } from '../store/diagnostics';
import { pruneLapsedRows } from '../store/lapsed-rows';
import { pruneRecoverable } from '../store/recoverable';
import type { Diagnostics } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import { resync } from '../sync/storing/forgetting';
import type { Messages } from './messages';

// Just after the first screen, which it must not hold up.
const FIRST_RUN_AFTER = 500;

/** Returns how many outbox entries it had to mend or quarantine. */
async function repairAndPrune(transaction: Transaction): Promise<number> {
  const mended = await repairOutbox(transaction);
  await enforceCacheCap(transaction);
  await pruneSentLog(transaction);
  await pruneRecoverable(transaction);
  await pruneLapsedRows(transaction);
  await pruneFormerChannelNames(transaction);
  return mended;
}

/** Keeps the device's database sound and within its limits: at start, every minute and on request. */
export class Maintenance {
  #cancelTimer = (): void => undefined;

  constructor(
    private readonly store: Store,
    private readonly messages: Messages,
    private readonly clock: Clock,
  ) {}

  start(): void {
    this.#cancelTimer = this.clock.after(FIRST_RUN_AFTER, () => this.#run());
  }

  stop(): void {
    this.#cancelTimer();
  }

  diagnose(): Promise<Diagnostics & { cacheBytes: number }> {
    return this.store.read(async (transaction) => ({
      ...(await readDiagnostics(transaction)),
      cacheBytes: (await measureCache(transaction)).bytes,
    }));
  }

  checkAndRepair(): Promise<number> {
    this.store.dropMemoryCopies();
    return this.store.writeDurably(repairAndPrune);
  }

  resync(): Promise<void> {
    return this.store.write(resync);
  }

  #run(): void {
    this.#cancelTimer = this.clock.after(MINUTE, () => {
      // Damage shows only on disk. The first run needs no second read, since the start has just made one.
      this.store.dropMemoryCopies();
      this.#run();
    });
    this.store.inBackground(
      this.store.write(async (transaction) => {
        await this.messages.recordPageUse(transaction);
        await repairAndPrune(transaction);
      }),
    );
  }
}
