import { wrap } from 'idb';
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

/**
 * Typed access to every store. Nothing inside one may wait on anything but the database.
 * Only reads get a promise: a failed write aborts the transaction, and that is where it is reported.
 */
export class Transaction {
  readonly written: Values = {};
  /** As the transaction found it, or assumes it to be. */
  readonly revision: Promise<number>;
  /** Nothing may be committed before this has turned out true. */
  readonly isAsAssumed: Promise<boolean>;
  readonly outbox: OutboxChanges;
  readonly #touched: Touched = {};
  /** Nearly every step asks for these few records, and each request is a trip to another process. */
  readonly #meta = new Map<unknown, Promise<unknown>>();

  constructor(
    private readonly raw: IDBTransaction,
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
    const value = (name === 'meta' && this.#meta.get(key)) || wrap(this.#store(name).get(key));
    if (name === 'meta') this.#meta.set(key, value);
    return value as Promise<ValueOf<Name> | undefined>;
  }

  values<Name extends StoreName>(name: Name, range?: IDBKeyRange): Promise<ValueOf<Name>[]> {
    if (name === 'uploads' && this.assumed?.uploads.size === 0 && !this.#touched.uploads) return Promise.resolve([]);
    return wrap(this.#store(name).getAll(range)) as Promise<ValueOf<Name>[]>;
  }

  keys<Name extends StoreName>(name: Name): Promise<KeyOf<Name>[]> {
    return wrap(this.#store(name).getAllKeys()) as Promise<KeyOf<Name>[]>;
  }

  async entries<Name extends StoreName>(name: Name): Promise<[KeyOf<Name>, ValueOf<Name>][]> {
    const [keys, values] = await Promise.all([this.keys(name), this.values(name)]);
    return values.map((value, index) => [keys[index] as KeyOf<Name>, value]);
  }

  sentBy(index: 'subject' | 'settledAt' | 'followers', query?: string | IDBKeyRange): Promise<ValueOf<'sent'>[]> {
    return wrap(this.#store('sent').index(index).getAll(query)) as Promise<ValueOf<'sent'>[]>;
  }

  put<Name extends StoreName>(name: Name, key: KeyOf<Name>, value: ValueOf<Name>): void {
    this.#touch(name, key, value);
    if (name === 'meta') this.#meta.set(key, Promise.resolve(value));
    this.#store(name).put(value, key);
  }

  delete<Name extends Exclude<StoreName, 'meta'>>(name: Name, key: KeyOf<Name>): void {
    this.#touch(name, key);
    this.#store(name).delete(key);
  }

  /** One request for each unbroken run of keys. */
  deleteEach(name: 'outbox', keys: number[]): void {
    const all = new Set(keys);
    for (const first of keys) {
      this.#touch(name, first);
      if (all.has(first - 1)) continue;
      let last = first;
      while (all.has(last + 1)) last++;
      this.#store(name).delete(last === first ? first : IDBKeyRange.bound(first, last));
    }
  }

  clear(name: Exclude<StoreName, 'meta'>, range?: IDBKeyRange): void {
    this.#touched[name] = 'all';
    if (range) this.#store(name).delete(range);
    else this.#store(name).clear();
  }

  /** Raises the revision if anything has changed, and returns what the other tabs have to be told. */
  conclude(previousRevision: number): Notice | undefined {
    if (Object.keys(this.#touched).length === 0) return undefined;
    const revision = previousRevision + 1;
    this.#store('meta').put(revision, 'revision');
    return { revision, touched: this.#touched };
  }

  /** Left to itself, the browser would first wait to see whether the last answer leads to another request. */
  commit(): void {
    this.raw.commit();
  }

  #store(name: StoreName): IDBObjectStore {
    return this.raw.objectStore(name);
  }

  #touch<Name extends StoreName>(name: Name, key: KeyOf<Name>, value?: ValueOf<Name>): void {
    ((this.written[name] ??= new Map()) as Map<unknown, unknown>).set(key, value);
    const keys: Touched[StoreName] = (this.#touched[name] ??= []);
    if (keys !== 'all') keys.push(key);
  }
}
