import { SECOND } from '@/domain/primitives/time';
import type { ExchangeAnswer, Pull } from '@/domain/protocol/exchange';
import { RequestError } from '../../base/failures';
import { Observable } from '../../base/observable';
import { readEntries } from '../../outbox/table';
import { readOptions, readSyncState } from '../../store/meta';
import type { SyncState } from '../../store/schema';
import { StorageError } from '../../store/storage-error';
import type { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import type { Ports } from '../connection/ports';
import type { ServerCalls } from '../connection/server-calls';
import { Receiver } from '../receiving/receiver';
import { byItself, Sender, type Carrier } from '../sending/sender';
import { maySend } from '../storing/revocation';
import { lastLevelCursorOf } from '../storing/store-answers';
import { describeLeftChannels } from './left-channels';
import { timeUntilSync, type Standing } from './schedule';
import { StallGuard } from './stall-guard';
import { storeExchange } from './store-exchange';

// Before compression. The first is about 40 short messages, which take 15 s at 2.4 kbit/s.
const ANSWER_BYTES = { first: 10_000, least: 2_500, most: 320_000 };
// Each further request costs a kilobyte of headers, but an answer that the link cuts short is paid for twice.
const TARGET_DURATION = 30 * SECOND;
// The link was last measured a while ago, and perhaps elsewhere.
const LEAST_STRETCH = 2;
// A firewall may turn a request away for something in its batch. One that says nothing looks like an outage.
const FAILURES_BEFORE_A_PULL_ALONE = { answered: 2, silent: 4 };

async function readStanding(transaction: Transaction): Promise<Standing> {
  const [sync, options, entries, channels] = await Promise.all([
    readSyncState(transaction),
    readOptions(transaction),
    readEntries(transaction),
    transaction.values('channels'),
  ]);
  return { sync, options, entries, channels };
}

/** Syncs a metered device, in a tab or in the service worker: as seldom as it may, and in one request if it can. */
export class MeteredSync {
  readonly #sender: Sender;
  readonly #receiver: Receiver;
  readonly #guard = new StallGuard();
  #latestStep: Promise<unknown> = Promise.resolve();
  #failures = 0;
  #pullsAlone = false;
  #maxBytes = ANSWER_BYTES.first;
  #firstAfter: { era: number; seq: number } | undefined;
  #isAsked = false;

  constructor(
    private readonly store: Store,
    private readonly calls: ServerCalls,
    private readonly ports: Ports,
    private readonly isSyncing = new Observable(false),
  ) {
    this.#sender = new Sender(store, calls, ports);
    this.#receiver = new Receiver(store, calls);
  }

  /** Makes a sync due. */
  ask(): void {
    this.#isAsked = true;
  }

  /** Makes one exchange if one is due. Returns the time until the next, or null if only the person can cause it. */
  step(): Promise<number | null> {
    // Judged within the turn, so that several tabs make one sync. Plain HTTP has no turns, so steps also queue here.
    const step = this.#latestStep.then(() => this.ports.peers.takeTurn('outbox', () => this.#syncIfDue()));
    this.#latestStep = step.catch(() => undefined);
    return step;
  }

  async #syncIfDue(): Promise<number | null> {
    const { clock, speed } = this.ports;
    const [standing] = await this.store.read((transaction) =>
      Promise.all([readStanding(transaction), this.calls.recallSpeed(transaction)]),
    );
    const isAsked = this.#isAsked;
    this.#isAsked = false;
    if (!standing.options.metered || !maySend(standing.options)) return null;
    const due = timeUntilSync(standing, clock.now());
    if (due !== 0) this.#guard.nothingIsDue();
    const delay = due === 0 ? this.#guard.delayFor(standing, clock.now()) : due;
    if (delay !== 0 && !isAsked) return delay;

    speed.leastStretch = this.#failures > 0 ? Infinity : LEAST_STRETCH;
    this.isSyncing.set(true);
    try {
      await (this.#pullsAlone ? this.#pullAlone(standing.sync) : this.#exchange());
      await this.#receiver.takeMissingSnapshots();
    } catch (error) {
      // The store shows its own problems, and the link has none.
      if (!(error instanceof StorageError)) throw error;
    } finally {
      this.isSyncing.set(false);
    }
    this.#guard.synced(standing, clock.now());
    return 0;
  }

  async #exchange(): Promise<void> {
    try {
      await this.#sender.sendWith((transaction, asked) => this.#carrierFor(transaction, asked));
      this.#failures = 0;
    } catch (error) {
      if (error instanceof RequestError) {
        const { answered, silent } = FAILURES_BEFORE_A_PULL_ALONE;
        this.#pullsAlone = ++this.#failures >= (error.observation.status ? answered : silent);
      }
      throw error;
    }
  }

  /** Leaves the outbox be until the device is level, so that an entry that cannot be sent does not stop it receiving. */
  async #pullAlone(asked: SyncState): Promise<void> {
    const { calls, store } = this;
    const carrier = await store.read((transaction) => this.#carrierFor(transaction, asked));
    const batch = { operations: [], sentAt: this.ports.clock.now() };
    const answer = await calls.request(asked, (transport, from) => carrier(transport, from, batch));
    this.#pullsAlone = false;
    if (!answer) return;
    await calls.storeAnswer(asked, answer.head, async (transaction) => {
      await answer.storeRest?.(transaction);
      this.#pullsAlone = (await readSyncState(transaction)).isMidCatchUp === true;
    });
  }

  async #carrierFor(transaction: Transaction, asked: SyncState): Promise<Carrier> {
    const { cursor, era, isMidCatchUp } = asked;
    if (cursor === null) return byItself;
    const left = await describeLeftChannels(transaction);
    const pull: Pull = {
      cursor,
      maxBytes: this.#maxBytes,
      ...(left.length > 0 && { left }),
      ...(isMidCatchUp && { catchUpFrom: lastLevelCursorOf(asked) }),
      ...(isMidCatchUp && this.#firstAfter?.era === era && { firstAfter: this.#firstAfter.seq }),
    };
    return async (transport, from, batch) => {
      const answer = await this.#timed(transport.exchange(from, batch, pull));
      const storeRest = async (transaction: Transaction): Promise<void> => {
        if (await storeExchange(transaction, pull, answer)) this.#firstAfter = { era, seq: answer.head.seq };
        else this.ask();
      };
      return { ...answer, storeRest };
    };
  }

  async #timed(fetching: Promise<ExchangeAnswer>): Promise<ExchangeAnswer> {
    const resize = (factor: number): void => {
      this.#maxBytes = Math.round(Math.max(ANSWER_BYTES.least, Math.min(this.#maxBytes * factor, ANSWER_BYTES.most)));
    };
    const askedAt = this.ports.clock.now();
    const answer = await fetching.catch((error: unknown) => {
      resize(1 / 2);
      throw error;
    });
    const duration = Math.max(1, this.ports.clock.now() - askedAt);
    if (answer.cursor < answer.head.seq) resize(Math.min(4, TARGET_DURATION / duration));
    else this.#maxBytes = ANSWER_BYTES.first;
    return answer;
  }
}
