import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { takePush } from '@/engine/alerts/pushed';
import { LinkSpeed } from '@/engine/base/link-speed';
import { Engine } from '@/engine/engine';
import { entriesIn } from '@/engine/outbox/bundles';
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
  for (const entry of this.name === 'outbox' ? entriesIn(value) : []) {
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
  tabs: Engine[] = [];
  skew = 0;
  isFull = false;
  #factory = new IDBFactory();
  #turns = new Map<string, Promise<unknown>>();
  #mirror: string | null = null;
  #listeners = new Set<(notice: Notice) => void>();
  #run = { isAlive: true, transactions: new Set<IDBTransaction>(), connections: [] as IDBDatabase[] };

  constructor(
    readonly world: World,
    readonly name: string,
    readonly userId: string,
  ) {
    this.witness = new Witness(world, name, userId);
    this.link = new SimulatedLink(world, userId, this.witness);
    this.hasLocks = world.chance.happens(0.4);
    this.paysByTheByte = world.chance.happens(0.6);
  }

  async openTab() {
    const tab = new Engine(this.#ports());
    this.tabs.push(tab);
    await tab.start();
  }

  wakeWorker(pull: boolean) {
    syncInBackground(this.#ports(), { pull }).catch(
      (error) => error instanceof StorageError || this.world.report(error),
    );
  }

  takePush(row: object) {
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
    for (const tab of this.tabs.splice(0)) tab.stop();
    for (const connection of run.connections) connection.close();
    this.#listeners.clear();
    this.#turns.clear();
    this.#run = { isAlive: true, transactions: new Set(), connections: [] };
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
      clock: {
        now: () => scheduler.now + this.skew,
        after: (delay, task) => scheduler.after(delay, () => isAlive() && task()),
      },
      speed: new LinkSpeed(),
      randomBytes: chance.bytes,
      reportError: report,
      database: {
        factory: { open: (name, version) => this.#open(name, version, run) },
        name: 'device',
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
