import type { Bytes } from '@/domain/parcels/bytes';
import { readEnvelope } from '@/domain/parcels/envelope';
import { DAY, MINUTE, SECOND } from '@/domain/primitives/time';
import type { Clock } from '../base/clock';
import { classify, RequestError, retryDelay } from '../base/failures';
import { remainingWait, waitFor } from '../base/wait';
import { StorageError } from '../store/storage-error';
import type { Bag } from './bag';
import type { BagItem } from './bag-item';

// A standby parcel that has nothing to deliver still finds out whether its account has been signed out from elsewhere.
const RECHECK_INTERVAL = { usual: 15 * MINUTE, metered: DAY };
// A carrier may pass through coverage for only a moment, and a browser does not always say so.
const LONGEST_PAUSE_WITH_WORK = 15 * SECOND;
const PAUSE_AFTER_LOCAL_ERROR = MINUTE;
const FINAL_STATUSES = [400, 413];

export interface CourierPorts {
  clock: Clock;
  random: () => number;
  /** Gives the body of a successful answer, whoever sent it, or throws a RequestError. */
  post: (parcel: Bytes) => Promise<Bytes>;
  /** Saves double work only. */
  takeTurn: <Result>(work: () => Promise<Result>) => Promise<Result>;
  reportError: (error: unknown) => void;
}

/** Whether someone waits for it to be delivered. */
export function isWork({ state, standby }: BagItem): boolean {
  return state === 'waiting' && standby?.hasWork !== false;
}

function answers(bytes: Bytes, { label: { id } }: BagItem): boolean {
  try {
    const { label } = readEnvelope(bytes);
    return label.kind === 'answer' && label.id === id;
  } catch {
    return false;
  }
}

/** Delivers what is in the bag, and puts the answers there. It needs no sign-in, and any number may share one bag. */
export class Courier {
  /** That account's engine sends its work itself, so its standby parcel is left be. */
  openAccountId: string | undefined;
  #outages = 0;
  #isRunning = false;
  #wanted: { isEager: boolean } | undefined;
  #knownIds = new Set<string>();
  #stops: (() => void)[] = [];
  #cancelTimer = (): void => undefined;

  constructor(
    readonly bag: Bag,
    private readonly ports: CourierPorts,
  ) {}

  /** Keeps delivering until it is stopped. */
  start(): void {
    this.#stops = [this.bag.items.subscribe(() => this.#followBag()), this.bag.rules.subscribe(() => this.wake())];
    this.deliverNow();
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#cancelTimer();
  }

  /** Delivers what is due. */
  wake(): void {
    this.#wanted ??= { isEager: false };
    if (!this.#isRunning) void this.#run();
  }

  /** For when the link may have come back, or the person asks. Only a wait that the server has set still holds. */
  deliverNow(): void {
    this.#wanted = { isEager: true };
    this.wake();
  }

  /** One round. Returns the time until the next is due, or null if none is. */
  deliver(isEager: boolean): Promise<number | null> {
    return this.ports.takeTurn(async () => {
      const due = (await this.bag.list()).filter((item) => this.#dueIn(item, isEager) === 0);
      // One that is too large for the link must not hold up the rest.
      for (const item of due.sort((first, second) => (first.triedAt ?? 0) - (second.triedAt ?? 0)))
        if (this.#dueIn(item, isEager) === 0 && !(await this.#deliverOne(item))) return this.#afterOutage(due);
      this.#outages = 0;
      const delays = (await this.bag.list()).flatMap((item) => this.#dueIn(item, false) ?? []);
      return delays.length > 0 ? Math.min(...delays) : null;
    });
  }

  #followBag(): void {
    const known = this.#knownIds;
    this.#knownIds = new Set(this.bag.items.get()?.map(({ label }) => label.id));
    if ([...this.#knownIds].some((id) => !known.has(id))) this.wake();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#wanted && this.#stops.length > 0) {
      const { isEager } = this.#wanted;
      this.#wanted = undefined;
      this.#cancelTimer();
      const delay = await this.deliver(isEager).catch((error: unknown) => {
        if (!(error instanceof StorageError)) this.ports.reportError(error);
        return PAUSE_AFTER_LOCAL_ERROR;
      });
      if (delay !== null && this.#stops.length > 0)
        this.#cancelTimer = this.ports.clock.after(delay, () => this.wake());
    }
    this.#isRunning = false;
  }

  /** Null if it is not to be tried at all. */
  #dueIn(item: BagItem, isEager: boolean): number | null {
    const [{ workOffline, metered }, now] = [this.bag.rules.get(), this.ports.clock.now()];
    // Working offline does not hold up a plain account's sign-out either.
    if (workOffline && !item.isSignOut) return null;
    if (item.standby && item.label.accountId === this.openAccountId) return null;
    const wait = remainingWait(item, now);
    if (isWork(item)) return wait;
    if (!item.standby) return isEager && !metered && item.state === 'undeliverable' ? 0 : null;
    if (isEager && !metered) return wait;
    const length = RECHECK_INTERVAL[metered ? 'metered' : 'usual'];
    return Math.max(wait, remainingWait({ wait: waitFor(length, item.triedAt ?? item.takenAt) }, now));
  }

  /** Returns whether the server was reached. */
  async #deliverOne(item: BagItem): Promise<boolean> {
    const parcel = await this.bag.parcelOf(item);
    if (!parcel) return true;
    try {
      const answer = await this.ports.post(parcel);
      // A captive portal says that all went well.
      if (!answers(answer, item)) throw new RequestError({});
      await this.bag.storeAnswer(item, answer);
      return true;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      return this.#failed(item, error);
    }
  }

  async #failed(item: BagItem, { observation, refusal }: RequestError): Promise<boolean> {
    const { clock, random } = this.ports;
    const failure = classify(observation, clock.now());
    if (failure.class === 'network') {
      await this.bag.noteFailure(item, {});
      return false;
    }
    // Only our own server's word ends the tries.
    if (refusal && FINAL_STATUSES.includes(observation.status ?? 0)) {
      const { key = 'parcel.notAccepted', values } = refusal;
      await this.bag.noteFailure(item, { state: 'undeliverable', failure: { key, values } });
      return true;
    }
    const failures = (item.failures ?? 0) + 1;
    const delay = retryDelay(failure, failures, random()) ?? RECHECK_INTERVAL.usual;
    await this.bag.noteFailure(item, { failures, wait: waitFor(delay, clock.now()) });
    return true;
  }

  #afterOutage(due: BagItem[]): number {
    const delay = retryDelay({ class: 'network' }, ++this.#outages, this.ports.random()) ?? 0;
    return due.some(isWork) && !this.bag.rules.get().metered ? Math.min(delay, LONGEST_PAUSE_WITH_WORK) : delay;
  }
}
