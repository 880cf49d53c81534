import { laneOf } from '@/domain/actions/action';
import type { BatchResult } from '@/domain/protocol/operations';
import { classify, RequestError } from '../../base/failures';
import { Observable } from '../../base/observable';
import { operationOf, type Entry } from '../../outbox/entry';
import { readEntries, saveProgress } from '../../outbox/table';
import { readOptions, readSyncState } from '../../store/meta';
import type { SyncState } from '../../store/schema';
import type { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import type { Batch, Ports, SyncOrigin, Transport } from '../connection/ports';
import type { ServerCalls } from '../connection/server-calls';
import { maySend } from '../storing/revocation';
import { settleAgainstStore, settleFailure, settleResults } from '../storing/settle';
import { BatchSizer } from './batch-sizer';
import type { MarkPacer } from './mark-pacer';
import { pickBatch, type BatchSize, type PickedBatch } from './pick-batch';

interface HandedOver {
  pick: PickedBatch;
  asked: SyncState;
  deviceName: string;
}

/** The request that takes a batch to the server. `storeRest` stores whatever its answer has besides results. */
export type Carrier = (
  transport: Transport,
  from: SyncOrigin,
  batch: Batch,
) => Promise<BatchResult & { storeRest?: (transaction: Transaction) => Promise<void> }>;

export const byItself: Carrier = (transport, from, batch) => transport.applyOperations(from, batch);

/** Sends the outbox in batches. Any number of senders may work on one database. */
export class Sender {
  /** True from a batch that could not take everything until nothing is due. */
  readonly hasBacklog = new Observable(false);
  readonly #sizer = new BatchSizer();
  readonly #timesPassedOver = new Map<string, number>();

  constructor(
    private readonly store: Store,
    private readonly calls: ServerCalls,
    private readonly ports: Ports,
    private readonly pacer?: MarkPacer,
  ) {}

  /** Returns the time until there is more to send, or null if nothing is due at any time. */
  sendNextBatch(isLinkUp: () => boolean): Promise<number | null> {
    return this.ports.peers.takeTurn('outbox', async () => {
      // The wait for the turn may have been long.
      const batch =
        isLinkUp() && (await this.store.writeDurably((transaction) => this.#handOver(transaction, this.#sizer.size)));
      if (!batch) return null;
      if (batch.pick.entries.length === 0) {
        this.#sizer.emptied();
        return batch.pick.nextDueIn;
      }
      const following = this.calls.isQuick && this.#sizer.sizeToFollow(batch.pick);
      await Promise.all([this.#send(batch, byItself), following && this.#sendBehind(batch.pick, following)]);
      return 0;
    });
  }

  /** Sends what is due, even if that is nothing, in a request that the caller makes. The caller has the outbox's turn. */
  async sendWith(carrierFor: (transaction: Transaction, asked: SyncState) => Promise<Carrier>): Promise<void> {
    const handed = await this.store.writeDurably(async (transaction) => {
      const batch = await this.#handOver(transaction, this.#sizer.size);
      return batch && { batch, carrier: await carrierFor(transaction, batch.asked) };
    });
    if (handed) await this.#send(handed.batch, handed.carrier);
    if (!handed?.batch.pick.full) this.#sizer.emptied();
  }

  /** Sends a second batch at once. It begins with the entries in flight, so order holds whichever batch arrives first. */
  async #sendBehind(first: PickedBatch, size: BatchSize): Promise<void> {
    const batch = await this.store.writeDurably((transaction) => this.#handOver(transaction, size, first.entries));
    if (batch && batch.pick.entries.length > 0) await this.#send(batch, byItself);
  }

  async #handOver(transaction: Transaction, size: BatchSize, inFlight: Entry[] = []): Promise<HandedOver | null> {
    const [entries, asked, options] = await Promise.all([
      readEntries(transaction),
      readSyncState(transaction),
      readOptions(transaction),
    ]);
    if (!maySend(options)) return null;

    const now = this.ports.clock.now();
    const pick = this.#paced(pickBatch(entries, { now, size, timesPassedOver: this.#timesPassedOver }));
    if (pick.full || pick.entries.length === 0) this.hasBacklog.set(pick.full);
    const repeatedIds = new Set(inFlight.map(({ id }) => id));
    for (const entry of pick.entries.filter(({ id }) => !repeatedIds.has(id))) {
      saveProgress(transaction, { ...entry, handedOver: true, attempts: entry.attempts + 1, inFlightSince: now });
    }
    return { pick, asked, deviceName: options.name ?? this.ports.deviceName };
  }

  #paced(pick: PickedBatch): PickedBatch {
    if (!this.pacer || pick.full) return pick;
    const delay = this.pacer.admit(pick.entries.map(({ action }) => action));
    return delay > 0 ? { ...pick, entries: [], nextDueIn: Math.min(delay, pick.nextDueIn ?? delay) } : pick;
  }

  async #send({ pick, asked, deviceName }: HandedOver, carrier: Carrier): Promise<void> {
    const { clock } = this.ports;
    const { entries } = pick;
    for (const lane of pick.passedOver) this.#timesPassedOver.set(lane, (this.#timesPassedOver.get(lane) ?? 0) + 1);
    for (const { action } of entries) this.#timesPassedOver.delete(laneOf(action));

    const sentAt = clock.now();
    const operations = entries.map((entry) => operationOf(entry, sentAt));
    const answer = await this.calls
      .request(asked, (transport, from) => carrier(transport, from, { operations, sentAt, deviceName }))
      .catch(async (error: unknown) => {
        if (error instanceof RequestError) {
          const failure = classify(error.observation, clock.now());
          this.#sizer.failed(pick, failure);
          await this.store.write((transaction) => settleFailure(transaction, entries, failure));
        }
        throw error;
      });
    if (!answer) return;

    this.#sizer.succeeded(pick, clock.now() - sentAt, this.calls.roundTrip);
    await this.calls.storeAnswer(asked, answer.head, async (transaction) => {
      await settleResults(transaction, entries, answer.results);
      await answer.storeRest?.(transaction);
      await settleAgainstStore(transaction, [], (await readSyncState(transaction)).cursor);
    });
  }
}
