import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { RegisterDeviceKeyDocument } from '@/browser/api/documents.generated';
import { takePush } from '@/engine/alerts/pushed';
import { RequestError } from '@/engine/base/failures';
import { LinkSpeed } from '@/engine/base/link-speed';
import { ServerClock } from '@/engine/base/server-clock';
import { Engine } from '@/engine/engine';
import { createCipher } from '@/engine/locking/cipher';
import { entriesIn } from '@/engine/outbox/bundles';
import { Bag } from '@/engine/parcels/bag';
import { Courier } from '@/engine/parcels/courier';
import { generateDeviceKey } from '@/engine/parcels/device-key';
import { Parcels } from '@/engine/parcels/parcels';
import { dropDeviceKey, saveDeviceKey } from '@/engine/store/device-key';
import type { Cipher } from '@/engine/store/ports';
import { openRecord } from '@/engine/store/sealed-records';
import type { TabPorts } from '@/engine/tab/ports';
import type { Notice } from '@/engine/store/notice';
import { syncInBackground } from '@/engine/sync/background';
import * as onlineWork from '@/engine/sync/online-work';
import { StorageError } from '@/engine/store/storage-error';
import { Store } from '@/engine/store/store';
import { SimulatedLink } from './link';
import { Witness } from './witness';
import type { World } from './world';

const devicesByDatabase = new WeakMap<IDBDatabase, SimulatedDevice>();

const { put } = IDBObjectStore.prototype;
IDBObjectStore.prototype.put = function (value, key) {
  const device = devicesByDatabase.get(this.transaction.db);
  if (device?.isFull && this.name !== 'meta') throw new DOMException('', 'QuotaExceededError');
  for (const entry of this.name === 'outbox' ? entriesIn(openRecord(device?.cipher, 'outbox', key, value)) : []) {
    device?.world.choices.observe(entry);
    device?.world.model.observe(entry);
    device?.witness.judge(entry);
  }
  return put.call(this, value, key);
};

/** A browser with tabs and a service worker. Only some have locks between them. */
export class SimulatedDevice {
  readonly link: SimulatedLink;
  readonly witness: Witness;
  readonly hasLocks: boolean;
  /** Whether its person ever turns the metered mode on. */
  readonly paysByTheByte: boolean;
  /** Set for a vault, which is locked while it has no tab. */
  readonly cipher?: Cipher;
  tabs: Engine[] = [];
  /** These two have one for each tab. A locked device has the courier of its lock screen. */
  parcels: Parcels[] = [];
  couriers: Courier[] = [];
  skew = 0;
  isFull = false;
  #factory = new IDBFactory();
  #turns = new Map<string, Promise<unknown>>();
  #serverClock = this.#newServerClock();
  #bagReadings = 0;
  #mirror: string | null = null;
  #listeners = new Set<(notice: Notice) => void>();
  #run = { isAlive: true, transactions: new Set<IDBTransaction>(), connections: [] as IDBDatabase[] };

  constructor(
    readonly world: World,
    readonly name: string,
    readonly userId: string,
    isVault: boolean,
  ) {
    this.witness = new Witness(world, name, userId);
    this.link = new SimulatedLink(world, userId, this.witness, () =>
      this.#serverClock.heard(new Date(world.scheduler.now).toUTCString()),
    );
    if (isVault) this.cipher = createCipher(world.chance.bytes(32));
    this.hasLocks = world.chance.happens(0.4);
    this.paysByTheByte = world.chance.happens(0.6);
  }

  async openTab() {
    const tab = new Engine(this.#ports());
    this.tabs.push(tab);
    await tab.start();
    if (!this.world.carriers || !this.tabs.includes(tab)) return;
    const courier = this.couriers[this.parcels.length] ?? this.#startCourier();
    this.parcels.push(new Parcels(tab, courier, this.#serverClock));
  }

  /** As in the app, a new sign-in has a new key. A vault's is registered with it, and a plain device's by its next link. */
  async signIn() {
    const { server, carriers, report } = this.world;
    const token = (this.link.token = await server.signIn(this.userId));
    if (!carriers) return;
    const store = new Store(this.#ports());
    try {
      if (!this.cipher) return await store.writeDurably(dropDeviceKey);
      const bag = this.#newBag();
      const key = await generateDeviceKey('exportable');
      const variables = { from: { accountId: this.userId }, publicKey: key.publicKey };
      await server.request(token, RegisterDeviceKeyDocument, variables);
      await store.writeDurably((transaction) => saveDeviceKey(transaction, { ...key, state: 'registered' }));
      await bag.removeStandby(this.userId);
    } catch (error) {
      if (!(error instanceof StorageError || error instanceof RequestError)) report(error);
    } finally {
      store.close();
    }
  }

  wakeWorker(pull: boolean) {
    const complain = (error: unknown) => error instanceof StorageError || this.world.report(error);
    if (this.world.carriers) this.#newCourier().deliver(true).catch(complain);
    if (!this.#isLocked) syncInBackground(this.#ports(), { pull }).catch(complain);
  }

  takePush(row: object) {
    if (this.#isLocked) return;
    const store = new Store(this.#ports());
    this.witness.note({ rows: [row] });
    this.world.count('pushed');
    takePush(store, { rows: [row], channelId: row.channelId, messageId: row.id } as never, true)
      .catch(this.world.report)
      .finally(() => store.close());
  }

  /** Wherever each task has got to, it ends there, and what was not committed is undone. */
  crash() {
    const run = this.#run;
    run.isAlive = false;
    for (const transaction of run.transactions)
      if (transaction._state !== 'finished' && transaction._state !== 'committing') transaction.abort();
    for (const courier of this.couriers.splice(0)) courier.stop();
    this.parcels = [];
    for (const tab of this.tabs.splice(0)) tab.stop();
    for (const connection of run.connections) connection.close();
    this.#listeners.clear();
    this.#turns.clear();
    this.#run = { isAlive: true, transactions: new Set(), connections: [] };
    this.#serverClock = this.#newServerClock();
    if (this.cipher) this.#startCourier();
  }

  get #isLocked() {
    return this.cipher && this.tabs.length === 0;
  }

  #newServerClock() {
    return new ServerClock(() => this.world.scheduler.now + this.skew);
  }

  #newBag(run = this.#run) {
    const { scheduler } = this.world;
    const bag: Bag = new Bag({
      factory: { open: (name, version) => this.#open(name, version, run) } as IDBFactory,
      name: 'bag',
      // What is taken at one moment would be listed by its digest, which is random.
      now: () => scheduler.now + this.skew - 1 + (this.#bagReadings++ % 1000) / 1000,
      announce: () => {
        for (const other of this.couriers)
          if (other.bag !== bag) scheduler.after(1, () => run.isAlive && other.bag.list().catch(() => {}));
      },
    });
    return bag;
  }

  #newCourier(run = this.#run) {
    const { chance, report } = this.world;
    return new Courier(this.#newBag(), {
      clock: this.#clock(() => run.isAlive),
      random: () => chance.next(),
      post: (parcel) => this.link.post(parcel, () => run.isAlive),
      takeTurn: (work) => work(),
      reportError: report,
    });
  }

  #startCourier() {
    const courier = this.#newCourier();
    this.couriers.push(courier);
    courier.start();
    return courier;
  }

  #clock(isAlive: () => boolean): TabPorts['clock'] {
    const { scheduler } = this.world;
    return {
      now: () => scheduler.now + this.skew,
      after: (delay, task) => scheduler.after(delay, () => isAlive() && task()),
    };
  }

  #open(name: string, version: number, run = this.#run) {
    const request = this.#factory.open(name, version);
    request.addEventListener('success', () => {
      const database = request.result;
      devicesByDatabase.set(database, this);
      run.connections.push(database);
      const begin = database.transaction.bind(database);
      database.transaction = (...input) => {
        if (!run.isAlive) throw new DOMException('', 'InvalidStateError');
        const transaction = begin(...input);
        run.transactions.add(transaction);
        transaction.addEventListener('complete', () => run.transactions.delete(transaction));
        return transaction;
      };
    });
    return request;
  }

  #ports(): TabPorts {
    const { scheduler, chance, report } = this.world;
    const run = this.#run;
    const isAlive = () => run.isAlive;
    let own: (notice: Notice) => void;
    return {
      ...this.link.ports(isAlive),
      accountId: this.userId,
      deviceName: this.name,
      clock: this.#clock(isAlive),
      speed: new LinkSpeed(),
      randomBytes: chance.bytes,
      reportError: report,
      database: {
        factory: { open: (name, version) => this.#open(name, version, run) },
        name: 'device',
        cipher: this.cipher,
        mayReopen: async () => isAlive(),
      },
      loadOnlineWork: async () => onlineWork,
      isVisible: () => true,
      mirror: { read: () => this.#mirror, write: (text) => isAlive() && (this.#mirror = text) },
      peers: {
        announce: (notice) => {
          for (const listener of this.#listeners)
            if (listener !== own) scheduler.after(chance.below(3), () => isAlive() && listener(notice));
        },
        listen: (listener) => (this.#listeners.add((own = listener)), () => this.#listeners.delete(listener)),
        takeTurn: (name, work) => {
          if (!this.hasLocks || !isAlive()) return work();
          const turn = (this.#turns.get(name) ?? Promise.resolve()).then(work);
          this.#turns.set(
            name,
            turn.catch(() => {}),
          );
          return turn;
        },
      },
    };
  }
}
