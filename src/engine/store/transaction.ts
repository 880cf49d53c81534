import type { IDBPObjectStore, IDBPTransaction } from 'idb';
import type { Environment } from '../environment';
import { OutboxChanges } from '../outbox/outbox-changes';
import type { OutboxCopy } from '../outbox/outbox-copy';
import type { Device, KeyOf, StoreName, ValueOf } from './schema';

export type Touched = Partial<Record<StoreName, (string | number)[] | 'all'>>;

/** By store and key. Undefined stands for a record that is not there. */
export type Values = { [Name in StoreName]?: Map<KeyOf<Name>, ValueOf<Name> | undefined> };

/** Tells every tab what one committed transaction changed. */
export interface Notice {
  revision: number;
  touched: Touched;
}

/** What a tab believes the database to hold: all that queuing a message would have to read first. */
export interface Assumed {
  revision: number;
  device: Device | undefined;
  uploads: { size: number };
}

type RawTransaction = IDBPTransaction<unknown, string[], 'readwrite'>;

function leaveToTransaction(request: Promise<unknown>): void {
  // A failed write aborts the transaction, and that is where it is reported.
  request.catch(() => undefined);
}

/** Typed access to every store. Nothing inside one may wait on anything but the database. */
export class Transaction {
  readonly touched: Touched = {};
  readonly written: Values = {};
  /** As the transaction found it, or assumes it to be. */
  readonly revision: Promise<number>;
  /** Nothing may be committed before this has turned out true. */
  readonly isAsAssumed: Promise<boolean>;
  readonly outbox: OutboxChanges;
  /** Nearly every step asks for these few records, and each request is a trip to another process. */
  readonly #meta = new Map<unknown, Promise<unknown>>();

  constructor(
    private readonly raw: RawTransaction,
    readonly environment: Environment,
    outboxCopy: OutboxCopy,
    private readonly assumed?: Assumed,
  ) {
    const found = this.get('meta', 'revision').then((revision = 0) => revision as number);
    this.revision = assumed ? Promise.resolve(assumed.revision) : found;
    this.isAsAssumed = found.then(
      (revision) => !assumed || revision === assumed.revision,
      () => false,
    );
    if (assumed) this.#meta.set('device', Promise.resolve(assumed.device));
    this.outbox = new OutboxChanges(this, async () => outboxCopy.read(this, await this.revision));
  }

  get<Name extends StoreName>(name: Name, key: KeyOf<Name>): Promise<ValueOf<Name> | undefined> {
    const value = (name === 'meta' && this.#meta.get(key)) || this.#store(name).get(key);
    if (name === 'meta') this.#meta.set(key, value);
    return value as Promise<ValueOf<Name> | undefined>;
  }

  values<Name extends StoreName>(name: Name, range?: IDBKeyRange): Promise<ValueOf<Name>[]> {
    if (name === 'uploads' && this.assumed?.uploads.size === 0 && !this.touched.uploads) return Promise.resolve([]);
    return this.#store(name).getAll(range) as Promise<ValueOf<Name>[]>;
  }

  keys<Name extends StoreName>(name: Name): Promise<KeyOf<Name>[]> {
    return this.#store(name).getAllKeys() as Promise<KeyOf<Name>[]>;
  }

  async entries<Name extends StoreName>(name: Name): Promise<[KeyOf<Name>, ValueOf<Name>][]> {
    const [keys, values] = await Promise.all([this.keys(name), this.values(name)]);
    return values.map((value, index) => [keys[index] as KeyOf<Name>, value]);
  }

  sentBy(index: 'subject' | 'settledAt' | 'followers', query?: string | IDBKeyRange): Promise<ValueOf<'sent'>[]> {
    return this.#store('sent').index(index).getAll(query) as Promise<ValueOf<'sent'>[]>;
  }

  put<Name extends StoreName>(name: Name, key: KeyOf<Name>, value: ValueOf<Name>): void {
    this.#touch(name, key, value);
    if (name === 'meta') this.#meta.set(key, Promise.resolve(value));
    leaveToTransaction(this.#store(name).put(value, key));
  }

  delete<Name extends Exclude<StoreName, 'meta'>>(name: Name, key: KeyOf<Name>): void {
    this.#touch(name, key);
    leaveToTransaction(this.#store(name).delete(key));
  }

  /** One request for each unbroken run of keys. */
  deleteEach(name: 'outbox', keys: number[]): void {
    const all = new Set(keys);
    for (const first of keys) {
      this.#touch(name, first);
      if (all.has(first - 1)) continue;
      let last = first;
      while (all.has(last + 1)) last++;
      leaveToTransaction(this.#store(name).delete(last === first ? first : IDBKeyRange.bound(first, last)));
    }
  }

  clear(name: Exclude<StoreName, 'meta'>, range?: IDBKeyRange): void {
    this.touched[name] = 'all';
    leaveToTransaction(range ? this.#store(name).delete(range) : this.#store(name).clear());
  }

  /** Left to itself, the browser would first wait to see whether the last answer leads to another request. */
  commit(): void {
    this.raw.commit();
  }

  #store(name: StoreName): IDBPObjectStore<unknown, string[], StoreName, 'readwrite'> {
    return this.raw.objectStore(name);
  }

  #touch<Name extends StoreName>(name: Name, key: KeyOf<Name>, value?: ValueOf<Name>): void {
    ((this.written[name] ??= new Map()) as Map<unknown, unknown>).set(key, value);
    const keys: Touched[StoreName] = (this.touched[name] ??= []);
    if (keys !== 'all') keys.push(key);
  }
}
