import type { IDBPObjectStore, IDBPTransaction } from 'idb';
import type { Environment } from '../environment';
import type { KeyOf, StoreName, ValueOf } from './schema';

export type Touched = Partial<Record<StoreName, (string | number)[] | 'all'>>;

/** Tells every tab what one committed transaction changed. */
export interface Notice {
  revision: number;
  touched: Touched;
}

type RawTransaction = IDBPTransaction<unknown, string[], 'readwrite'>;

function leaveToTransaction(request: Promise<unknown>): void {
  // A failed write aborts the transaction, and that is where it is reported.
  request.catch(() => undefined);
}

/** Typed access to every store. Nothing inside one may wait on anything but the database. */
export class Transaction {
  readonly touched: Touched = {};

  constructor(
    private readonly raw: RawTransaction,
    readonly environment: Environment,
  ) {}

  get<Name extends StoreName>(name: Name, key: KeyOf<Name>): Promise<ValueOf<Name> | undefined> {
    return this.#store(name).get(key) as Promise<ValueOf<Name> | undefined>;
  }

  values<Name extends StoreName>(name: Name, range?: IDBKeyRange): Promise<ValueOf<Name>[]> {
    return this.#store(name).getAll(range) as Promise<ValueOf<Name>[]>;
  }

  keys<Name extends StoreName>(name: Name): Promise<KeyOf<Name>[]> {
    return this.#store(name).getAllKeys() as Promise<KeyOf<Name>[]>;
  }

  async entries<Name extends StoreName>(name: Name): Promise<[KeyOf<Name>, ValueOf<Name>][]> {
    const [keys, values] = await Promise.all([this.keys(name), this.values(name)]);
    return values.map((value, index) => [keys[index] as KeyOf<Name>, value]);
  }

  about<Name extends 'outbox' | 'sent'>(name: Name, subject: string): Promise<ValueOf<Name>[]> {
    return this.#store(name).index('subject').getAll(subject) as Promise<ValueOf<Name>[]>;
  }

  put<Name extends StoreName>(name: Name, key: KeyOf<Name>, value: ValueOf<Name>): void {
    this.#touch(name, key);
    leaveToTransaction(this.#store(name).put(value, key));
  }

  delete<Name extends StoreName>(name: Name, key: KeyOf<Name>): void {
    this.#touch(name, key);
    leaveToTransaction(this.#store(name).delete(key));
  }

  clear(name: StoreName, range?: IDBKeyRange): void {
    this.touched[name] = 'all';
    leaveToTransaction(range ? this.#store(name).delete(range) : this.#store(name).clear());
  }

  #store(name: StoreName): IDBPObjectStore<unknown, string[], StoreName, 'readwrite'> {
    return this.raw.objectStore(name);
  }

  #touch(name: StoreName, key: string | number): void {
    const keys = (this.touched[name] ??= []);
    if (keys !== 'all') keys.push(key);
  }
}
