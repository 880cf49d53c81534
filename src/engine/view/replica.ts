import type { Clock } from '../base/clock';
import { Observable } from '../base/observable';
import { outboxOf } from '../outbox/outbox-changes';
import { OutboxCopy } from '../outbox/outbox-copy';
import { repairOutbox } from '../outbox/repair';
import { keyOfPage, type PageRef } from '../store/keys';
import type { Notice, Touched, Values } from '../store/notice';
import type { StoreName } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import { nothingRead, readChanges, withWrite, type ReplicaData } from './replica-data';

function combine(notices: Notice[]): Touched {
  const combined: Touched = {};
  for (const { touched } of notices) {
    for (const [name, keys] of Object.entries(touched) as [StoreName, NonNullable<Touched[StoreName]>][]) {
      const before = combined[name] ?? [];
      combined[name] = keys === 'all' || before === 'all' ? 'all' : before.concat(keys);
    }
  }
  return combined;
}

/** While changes pour in they are shown late, since drawing each would take longer than storing it. */
export interface Throttle {
  delay: number;
  /** Each change starts the delay again. */
  waitsForLull: boolean;
}

export interface WatchedPage extends PageRef {
  /** What to fetch if the device lacks it: one position, nothing, or by default the whole page. */
  needs?: number | 'nothing';
}

/** This tab's copy of what the screen needs, kept level with the database whoever writes to it. */
export class Replica {
  readonly data = new Observable(nothingRead);
  readonly watches = new Observable<WatchedPage[][]>([]);
  #notices: Notice[] = [];
  #mayHaveMissed = false;
  #throttle: Throttle | null = null;
  #cancelLateRefresh: (() => void) | undefined;
  #nextRefresh: Promise<void> | undefined;
  #lastRefresh: Promise<unknown> = Promise.resolve();
  #unfinishedRefreshes = 0;

  constructor(
    private readonly store: Store,
    clock: Clock,
  ) {
    store.onChange((notice, written) => {
      if (notice !== 'unknown' && written && this.#applyOwnWrite(notice, written)) return;
      if (notice === 'unknown') this.#mayHaveMissed = true;
      else this.#notices.push(notice);
      if (!this.#throttle) return this.refreshSoon();
      if (this.#cancelLateRefresh && !this.#throttle.waitsForLull) return;
      this.#cancelLateRefresh?.();
      this.#cancelLateRefresh = clock.after(this.#throttle.delay, () => this.refreshSoon());
    });
  }

  /** The data, unless it is known to lag behind the database. */
  current(): ReplicaData | undefined {
    const mayLag = this.#unfinishedRefreshes > 0 || this.#mayHaveMissed || this.#throttle !== null;
    return mayLag ? undefined : this.data.get();
  }

  /** Resolves once the data reflects everything that was committed before the call. */
  refresh(): Promise<void> {
    this.#cancelLateRefresh?.();
    this.#cancelLateRefresh = undefined;
    if (!this.#nextRefresh) {
      this.#unfinishedRefreshes++;
      this.#nextRefresh = this.#lastRefresh.then(async () => {
        this.#nextRefresh = undefined;
        this.data.set(await this.store.read((transaction) => this.#read(transaction)));
      });
      this.#lastRefresh = this.#nextRefresh
        .catch(() => (this.#mayHaveMissed = true))
        .finally(() => this.#unfinishedRefreshes--);
    }
    return this.#nextRefresh;
  }

  refreshSoon(): void {
    // The store shows its own problems, and the next refresh reads whatever this one missed.
    this.refresh().catch(() => undefined);
  }

  /** Resolves once the data reflects this tab's writes. They are saved, so a failure to show them is no failure. */
  async showWrites(): Promise<void> {
    if (this.#cancelLateRefresh) this.refreshSoon();
    await this.#lastRefresh;
  }

  setThrottle(throttle: Throttle | null): void {
    this.#throttle = throttle;
    if (!throttle && this.#cancelLateRefresh) this.refreshSoon();
  }

  /** Holds these pages in memory until the returned function is called. */
  watch(refs: WatchedPage[]): () => void {
    this.watches.set([...this.watches.get(), refs]);
    const [held, wanted] = [this.current()?.pages, this.#watchedKeys()];
    if (held?.size !== wanted.length || !wanted.every((key) => held.has(key))) this.refreshSoon();
    return () => this.watches.set(this.watches.get().filter((watched) => watched !== refs));
  }

  /** This tab's own write need not be read back, which gets it on screen a frame sooner. Returns whether it could. */
  #applyOwnWrite({ revision }: Notice, values: Values): boolean {
    const before = this.current();
    const entries = before?.revision === revision - 1 && this.store.copies.get(OutboxCopy).entriesAt(revision);
    if (entries) this.data.set(withWrite(before, { revision, values, entries }));
    return Boolean(entries);
  }

  #watchedKeys(): string[] {
    return [...new Set(this.watches.get().flat().map(keyOfPage))];
  }

  async #read(transaction: Transaction): Promise<ReplicaData> {
    const revision = await transaction.revision;
    const before = this.data.get();
    const notices = this.#notices.splice(0).filter((notice) => notice.revision > before.revision);
    // A notice may be late or lost, as for a frozen tab. Reading only some changes would tear the picture.
    const hasAllNotices = !this.#mayHaveMissed && notices.length === revision - before.revision;
    this.#mayHaveMissed = false;

    const data = await readChanges(transaction, before, hasAllNotices ? combine(notices) : 'all', this.#watchedKeys());
    if (await outboxOf(transaction).hasDamage()) this.store.inBackground(this.store.writeDurably(repairOutbox));
    return data;
  }
}
