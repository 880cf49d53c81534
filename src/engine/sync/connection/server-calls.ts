import { MINUTE, SECOND } from '@/domain/primitives/time';
import { PROBE_ROWS, PROTOCOL_VERSION, type BatchResult, type Head } from '@/domain/protocol/operations';
import type { FeedPage } from '@/domain/protocol/row-sets';
import { RequestError } from '../../base/failures';
import { isUnanswered } from '../../outbox/entry';
import { readEntries } from '../../outbox/table';
import { recordSyncTime } from '../../store/diagnostics';
import { readMeta, readOptions, readSyncState, updateSyncState } from '../../store/meta';
import type { SyncState } from '../../store/schema';
import { StorageError } from '../../store/storage-error';
import type { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import { confirmCommits, historyOf } from '../storing/commits';
import { dropLostPushes } from '../storing/pushed-rows';
import { recordRevocation } from '../storing/revocation';
import { originForChanges, startOver, storeFeedPage } from '../storing/store-answers';
import type { LiveSocket, Ports, SyncOrigin, Transport } from './ports';
import { socketFirst } from './socket-first';

const QUICK_ROUND_TRIP = 200;

/** Ties every request to the history it was built on, and stores answers only while that stands. */
export class ServerCalls {
  /** How long the last probe took. */
  roundTrip = 0;
  /** The tab's live socket, from its first event until it closes. */
  socket: LiveSocket | undefined;
  #probedAt = 0;
  #syncNotedAt = 0;
  #toldName: string | undefined;
  /** In whole seconds, and 0 for any link but a slow one, so that it is seldom written. */
  #storedRequestTime: number | undefined;

  constructor(
    private readonly store: Store,
    private readonly ports: Ports,
  ) {}

  /** Whether the last probe was quick, however long ago that was. */
  get wasQuick(): boolean {
    return this.roundTrip < QUICK_ROUND_TRIP;
  }

  /** Whether a probe was quick within the last second. */
  get isQuick(): boolean {
    return this.wasQuick && Math.abs(this.ports.clock.now() - this.#probedAt) < SECOND;
  }

  /** Lets the first request of a start go by the link that the last one met. */
  async recallSpeed(transaction: Transaction): Promise<void> {
    this.#storedRequestTime ??= (await readMeta(transaction, 'requestTime')) ?? 0;
    this.ports.speed.requestTime ??= this.#storedRequestTime;
  }

  #rememberSpeed(transaction: Transaction): void {
    const rounded = Math.ceil(this.slowRequestTime / SECOND) * SECOND;
    if (rounded !== (this.#storedRequestTime ?? 0)) transaction.put('meta', 'requestTime', rounded);
    this.#storedRequestTime = rounded;
  }

  get slowRequestTime(): number {
    return this.ports.speed.slowRequestTime;
  }

  originFor(asked: SyncState): SyncOrigin {
    return { accountId: this.ports.accountId, ...historyOf(asked), protocol: PROTOCOL_VERSION };
  }

  /** Returns undefined if the server has lost the history, in which case the device has started over. */
  async request<Answer>(
    asked: SyncState,
    send: (transport: Transport, from: SyncOrigin) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    try {
      const { transport } = this.ports;
      return await send(this.socket ? socketFirst(transport, this.socket) : transport, this.originFor(asked));
    } catch (error) {
      const code = error instanceof RequestError ? error.observation.code : undefined;
      if (code === 'ACCESS_REVOKED') await this.#giveUpHistory(asked, recordRevocation);
      if (code !== 'HISTORY_LOST') throw error;
      await this.#giveUpHistory(asked, startOver);
      return undefined;
    }
  }

  /** Does so only once: other requests get the same refusal, perhaps after the device has recovered from it. */
  #giveUpHistory(asked: SyncState, giveUp: (transaction: Transaction) => Promise<void>): Promise<void> {
    return this.store.writeDurably(async (transaction) => {
      if ((await readSyncState(transaction)).era === asked.era) await giveUp(transaction);
    });
  }

  /** Runs `work` and notes the commit, unless the device has started over since it asked. */
  storeAnswer<Result>(
    asked: SyncState,
    head: Head,
    work: (transaction: Transaction, current: SyncState) => Promise<Result>,
  ): Promise<Result | undefined> {
    return this.store.write(async (transaction) => {
      const current = await readSyncState(transaction);
      if (current.era !== asked.era) return undefined;
      if (head.seq > (current.newestCommit?.seq ?? -1))
        await updateSyncState(transaction, () => ({ newestCommit: head }));
      if (current.unconfirmed) await confirmCommits(transaction, asked);
      if (Math.abs(this.ports.clock.now() - this.#syncNotedAt) > MINUTE) {
        this.#syncNotedAt = this.ports.clock.now();
        await recordSyncTime(transaction);
      }
      this.#rememberSpeed(transaction);
      const result = await work(transaction, current);
      if (current.pushed) await dropLostPushes(transaction, asked, head);
      return result;
    });
  }

  /**
   * An empty batch shows whether sending would work, hands nothing over in vain, and tells the device's name. With
   * nothing to send or tell, it asks for the first few changes instead, which after a short gap are all of them.
   */
  async probe(): Promise<void> {
    const [asked, { name }, entries] = await this.store.read((transaction) =>
      Promise.all([
        readSyncState(transaction),
        readOptions(transaction),
        readEntries(transaction),
        this.recallSpeed(transaction),
      ]),
    );
    const { cursor } = asked;
    const batch = { operations: [], sentAt: this.ports.clock.now(), deviceName: name ?? this.ports.deviceName };
    const answer = await this.request<FeedPage | BatchResult>(asked, (transport, from) =>
      cursor !== null && batch.deviceName === this.#toldName && !entries.some(isUnanswered)
        ? transport.changes(originForChanges(from, asked, cursor), cursor, PROBE_ROWS)
        : transport.applyOperations(from, batch),
    );
    this.#probedAt = this.ports.clock.now();
    this.roundTrip = this.#probedAt - batch.sentAt;
    if (!answer) return;
    this.#toldName = batch.deviceName;
    await this.storeAnswer(
      asked,
      answer.head,
      async (transaction) => 'rows' in answer && storeFeedPage(transaction, answer),
    ).catch((error: unknown) => {
      // The link works all the same, and sending may make room.
      if (!(error instanceof StorageError)) throw error;
    });
  }
}
