import { wrap } from 'idb';
import type { Environment } from './environment';
import type { MemoryCopies } from './memory-copies';
import type { Notice, Touched, Values } from './notice';
import type { Cipher } from './ports';
import type { Device, KeyOf, StoreName, ValueOf } from './schema';
import { openRecord, sealRecord } from './sealed-records';

type Source = IDBObjectStore | IDBIndex;
type Query = string | IDBKeyRange;

/** A tab's copy of all that queuing a message would have to read first. Without it, that takes a quarter longer. */
export interface Assumed {
  revision: number;
  device: Device | undefined;
  uploads: ReadonlyMap<string, ValueOf<'uploads'>>;
}

/**
 * Typed access to every store. Nothing inside one may wait on anything but the database.
 * Only reads get a promise: a failed write aborts the transaction, and that is where it is reported.
 */
export class Transaction {
  readonly written: Values = {};
  /** The database's revision when the transaction began, or the one that is assumed. */
  readonly revision: Promise<number>;
  /** Nothing may be committed before this has turned out true. */
  readonly isAsAssumed: Promise<boolean>;
  /** These run when the transaction's work is done, for layers that gather their writes. */
  readonly beforeCommit: (() => Promise<void>)[] = [];
  readonly #touched: Touched = {};
  /** Nearly every step asks for these few records, and each request is a trip to another process. */
  readonly #meta = new Map<unknown, Promise<unknown>>();

  constructor(
    private readonly raw: IDBTransaction,
    readonly environment: Environment,
    readonly copies: MemoryCopies,
    private readonly cipher?: Cipher,
    private readonly assumed?: Assumed,
  ) {
    const found = this.get('meta', 'revision').then((revision = 0) => revision as number);
    this.revision = assumed ? Promise.resolve(assumed.revision) : found;
    this.isAsAssumed = found.then(
      (revision) => !assumed || revision === assumed.revision,
      () => false,
    );
    if (assumed) this.#meta.set('device', Promise.resolve(assumed.device));
  }

  get<Name extends StoreName>(name: Name, key: KeyOf<Name>): Promise<ValueOf<Name> | undefined> {
    const value = (name === 'meta' && this.#meta.get(key)) || this.#read(name, key);
    if (name === 'meta') this.#meta.set(key, value);
    return value;
  }

  values<Name extends StoreName>(name: Name, range?: IDBKeyRange): Promise<ValueOf<Name>[]> {
    if (name === 'uploads' && this.assumed?.uploads.size === 0 && !this.#touched.uploads) return Promise.resolve([]);
    return this.#valuesIn(name, this.#store(name), range);
  }

  keys<Name extends StoreName>(name: Name): Promise<KeyOf<Name>[]> {
    return wrap(this.#store(name).getAllKeys()) as Promise<KeyOf<Name>[]>;
  }

  async holdsAny(name: StoreName, range: IDBKeyRange): Promise<boolean> {
    return (await wrap(this.#store(name).getKey(range))) !== undefined;
  }

  entries<Name extends StoreName>(name: Name): Promise<[KeyOf<Name>, ValueOf<Name>][]> {
    return this.#entriesIn(name, this.#store(name));
  }

  valuesBy<Name extends StoreName>(name: Name, index: string, query?: Query): Promise<ValueOf<Name>[]> {
    return this.#valuesIn(name, this.#store(name).index(index), query);
  }

  put<Name extends StoreName>(name: Name, key: KeyOf<Name>, value: ValueOf<Name>): void {
    this.#touch(name, key, value);
    if (name === 'meta') this.#meta.set(key, Promise.resolve(value));
    this.#store(name).put(sealRecord(this.cipher, name, key, value), key);
  }

  delete<Name extends Exclude<StoreName, 'meta'>>(name: Name, key: KeyOf<Name>): void {
    this.#touch(name, key);
    this.#store(name).delete(key);
  }

  /** One request for each unbroken run of keys. */
  deleteEach(name: StoreName, keys: number[]): void {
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

  #read(name: StoreName, key: string | number): Promise<unknown> {
    const reading = wrap<unknown>(this.#store(name).get(key));
    return this.cipher ? reading.then((stored) => openRecord(this.cipher, name, key, stored)) : reading;
  }

  /** A sealed record opens only with its key, which costs a second request. */
  #valuesIn<Name extends StoreName>(name: Name, source: Source, query?: Query): Promise<ValueOf<Name>[]> {
    if (!this.cipher) return wrap(source.getAll(query)) as Promise<ValueOf<Name>[]>;
    return this.#entriesIn(name, source, query).then((entries) => entries.map(([, value]) => value));
  }

  async #entriesIn<Name extends StoreName>(
    name: Name,
    source: Source,
    query?: Query,
  ): Promise<[KeyOf<Name>, ValueOf<Name>][]> {
    const [keys, stored] = await Promise.all([wrap(source.getAllKeys(query)), wrap<unknown[]>(source.getAll(query))]);
    return (keys as KeyOf<Name>[])
      .map((key, index): [KeyOf<Name>, ValueOf<Name>] => [
        key,
        openRecord(this.cipher, name, key, stored[index]) as ValueOf<Name>,
      ])
      .filter(([, value]) => value !== undefined);
  }

  #touch<Name extends StoreName>(name: Name, key: KeyOf<Name>, value?: ValueOf<Name>): void {
    ((this.written[name] ??= new Map()) as Map<unknown, unknown>).set(key, value);
    const keys: Touched[StoreName] = (this.#touched[name] ??= []);
    if (keys !== 'all') keys.push(key);
  }
}
