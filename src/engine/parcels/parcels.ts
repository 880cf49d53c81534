import type { Bytes } from '@/domain/parcels/bytes';
import { readEnvelope, type Envelope } from '@/domain/parcels/envelope';
import { UnreadableParcel } from '@/domain/parcels/refusals';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { CodedError } from '@/domain/validation/errors';
import { Observable } from '../base/observable';
import type { ServerClock } from '../base/server-clock';
import { rowKey } from '../store/keys';
import { readMeta, readOptions } from '../store/meta';
import type { Notice } from '../store/notice';
import type { Receipt } from '../store/schema';
import type { Store } from '../store/store';
import type { Link } from '../sync/connection/link';
import { Loop } from '../sync/connection/loop';
import type { Ports } from '../sync/connection/ports';
import { ServerCalls } from '../sync/connection/server-calls';
import { takeAnswer, type OpenedAnswer } from './answers';
import { isCarried, type BagItem } from './bag-item';
import type { Courier } from './courier';
import { hasWebCrypto, recheckVaultKey, registerDeviceKey } from './device-key';
import {
  makeParcel,
  measureParcel,
  notePassedOn,
  type MadeParcel,
  type ParcelChoices,
  type ParcelSummary,
} from './making';
import { readReadiness, readUnanswered, type Readiness } from './readiness';
import { readWorkspace } from './sealer';

export type TakenIn = { kind: 'carried'; item: BagItem; wasKnown: boolean } | { kind: 'own-parcel' } | OpenedAnswer;

/** The parts of an engine that parcels need. */
interface Host {
  store: Store;
  sync: { link: Link };
  ports: Ports;
  stopped: AbortSignal;
}

function concernsParcels(notice: Notice | 'unknown'): boolean {
  if (notice === 'unknown') return true;
  const { deviceKey, receipts, rows = [], meta = [] } = notice.touched;
  if (deviceKey || receipts || rows === 'all' || meta === 'all') return true;
  // A new era is logged, and so shows in the diagnostics.
  const hasNewMeta = meta.includes('options') || meta.includes('diagnostics');
  return hasNewMeta || rows.some((key) => String(key).startsWith(rowKey('workspace', '')));
}

function requireWebCrypto(): void {
  if (!hasWebCrypto()) throw new CodedError('FORBIDDEN', 'parcel.needsHttps');
}

/** An open account's parcels in one tab: it keeps the device able to make them, and takes in what is handed to it. */
export class Parcels {
  readonly readiness = new Observable<Readiness>('loading');
  /** When the parcels were made whose answers are still awaited. */
  readonly unanswered = new Observable<number[]>([]);
  /** Also one that was found in the bag and opened by itself. */
  readonly lastOpened = new Observable<OpenedAnswer | null>(null);
  readonly #store: Store;
  readonly #registering: Loop;
  readonly #seenAnswers = new Set<string>();
  #refreshed: Promise<void> = Promise.resolve();
  #isMetered = false;

  constructor(
    private readonly host: Host,
    private readonly courier: Courier,
    private readonly serverClock: ServerClock,
  ) {
    const { store, sync, ports, stopped } = host;
    this.#store = store;
    const calls = new ServerCalls(store, ports);
    this.#registering = new Loop(sync.link, ports, {
      step: async () => {
        if (hasWebCrypto()) await (ports.database.cipher ? recheckVaultKey : registerDeviceKey)(store, calls);
        return null;
      },
    });
    if (stopped.aborted) return;

    courier.openAccountId = ports.accountId;
    store.onChange((notice) => concernsParcels(notice) && this.#refresh());
    const stops = [
      serverClock.offset.subscribe(() => this.#keepClockOffset()),
      courier.bag.items.subscribe(() => this.#openOwnAnswers()),
      sync.link.state.subscribe(() => sync.link.state.get().up && courier.wake()),
    ];
    stopped.addEventListener('abort', () => {
      for (const stop of stops) stop();
      if (courier.openAccountId === ports.accountId) courier.openAccountId = undefined;
      courier.wake();
    });
    this.#refresh();
    this.#keepClockOffset();
    this.#openOwnAnswers();
  }

  async measure(choices: ParcelChoices): Promise<ParcelSummary> {
    requireWebCrypto();
    return measureParcel(this.#store, this.host.ports.deviceName, choices);
  }

  /** Its entries stay in the outbox until the server's word comes by any road (G4). */
  async make(choices: ParcelChoices): Promise<MadeParcel> {
    requireWebCrypto();
    return makeParcel(this.#store, this.host.ports.deviceName, choices);
  }

  /** Apart from `make`, since the person may yet cancel the sharing. */
  noteHandedOver(made: MadeParcel): Promise<void> {
    return this.#store.write((transaction) => notePassedOn(transaction, made));
  }

  /** Opens an answer to one of this device's parcels, and carries anything else. A refusal is thrown as a CodedError. */
  async take(bytes: Bytes): Promise<TakenIn> {
    requireWebCrypto();
    const envelope = readEnvelope(bytes);
    const { label } = envelope;
    const [receipt, workspace] = await this.#store.read((transaction) =>
      Promise.all([transaction.get('receipts', label.id), readWorkspace(transaction)]),
    );
    if (receipt) return label.kind === 'parcel' ? { kind: 'own-parcel' } : this.#open(envelope, receipt);
    if (!workspace) throw new CodedError('FORBIDDEN', 'parcel.noWorkspaceYet');
    if (workspace.id !== label.workspaceId) throw new UnreadableParcel('parcel.otherWorkspace');
    // The bag has to know of Work offline first.
    await this.#refreshed;
    return { kind: 'carried', ...(await this.courier.bag.add(bytes)) };
  }

  async #open(envelope: Envelope, receipt: Receipt): Promise<OpenedAnswer> {
    const opened = await takeAnswer(this.#store, envelope, receipt);
    if (opened.wasKnown) return opened;
    if (!receipt.standby) this.lastOpened.set(opened);
    // A live socket would go on without ever naming the answer's commit.
    const { link } = this.host.sync;
    if (link.state.get().up && !this.#isMetered) link.check();
    return opened;
  }

  #openOwnAnswers(): void {
    for (const item of this.courier.bag.items.get() ?? []) {
      const { label, fingerprint } = item;
      if (label.kind !== 'answer' || label.accountId !== this.host.ports.accountId) continue;
      if (!this.#seenAnswers.has(fingerprint)) this.#store.inBackground(this.#openFromBag(item));
      this.#seenAnswers.add(fingerprint);
    }
  }

  /** One with no receipt here is for another device of the same person. */
  async #openFromBag(item: BagItem): Promise<void> {
    const { bag } = this.courier;
    const receipt = await this.#store.read((transaction) => transaction.get('receipts', item.label.id));
    const bytes = receipt && (await bag.bytesOf(item.key));
    const envelope = bytes && readEnvelope(bytes);
    if (!receipt || envelope?.label.kind !== 'answer' || envelope.label.id !== receipt.id) return;
    await this.#open(envelope, receipt).catch((error: unknown) => {
      if (!(error instanceof UnreadableParcel)) throw error;
    });
    if (isCarried(item)) await bag.remove(item.key);
  }

  #keepClockOffset(): void {
    const offset = this.serverClock.offset.get();
    if (offset === undefined) return;
    const keeping = this.#store.write(async (transaction) => {
      if (((await readMeta(transaction, 'clockOffset')) ?? 0) !== offset)
        transaction.put('meta', 'clockOffset', offset);
    });
    this.#store.inBackground(keeping);
  }

  #refresh(): void {
    const refreshing = this.#refreshed.then(async () => {
      const [readiness, unanswered, { workOffline, metered }] = await this.#store.read((transaction) =>
        Promise.all([readReadiness(transaction), readUnanswered(transaction), readOptions(transaction)]),
      );
      this.#isMetered = metered;
      this.readiness.set(readiness);
      if (!isDeepEqual(unanswered, this.unanswered.get())) this.unanswered.set(unanswered);
      this.#registering.wake();
      await this.courier.bag.setRules({ workOffline, metered });
    });
    this.#store.inBackground(refreshing);
    this.#refreshed = refreshing.catch(() => undefined);
  }
}
