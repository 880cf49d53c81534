import type { Notice, Transaction } from '../store/transaction';
import { unpack, type Unpacked } from './bundles';
import { byOrder, type Entry } from './entry';

/** Null stands for a record that was deleted. */
export type WrittenRecords = ReadonlyMap<number, Unpacked | null>;

export interface OutboxContents {
  records: ReadonlyMap<number, Unpacked>;
  /** In order. */
  entries: Entry[];
  /** For an entry that another carries, the key of that record. */
  carriers: ReadonlyMap<number, number>;
  damagedKeys: number[];
}

function contentsOf(records: OutboxContents['records']): OutboxContents {
  const entries: Entry[] = [];
  const carriers = new Map<number, number>();
  const damagedKeys: number[] = [];
  records.forEach((record, key) => {
    if (record.damaged.length > 0) damagedKeys.push(key);
    for (const entry of record.entries) {
      entries.push(entry);
      if (entry.order !== key) carriers.set(entry.order, key);
    }
  });
  return { records, entries: entries.sort(byOrder), carriers, damagedKeys };
}

/**
 * The outbox in memory, for one connection. A transaction uses it only if it is of the very revision that the
 * transaction found in the database, so a late or lost notice costs a read and never gives an old entry.
 */
export class OutboxCopy {
  #revision: number | undefined;
  #records = new Map<number, Unpacked>();
  #contents: OutboxContents | undefined;
  readonly #staleKeys = new Set<number>();

  async read(transaction: Transaction, revision: number): Promise<OutboxContents> {
    if (revision !== this.#revision) {
      const stored = await transaction.entries('outbox');
      this.#records = new Map(stored.map(([key, value]) => [key, unpack(key, value)]));
      this.#staleKeys.clear();
      this.#revision = revision;
      this.#contents = undefined;
    } else if (this.#staleKeys.size > 0) {
      const keys = [...this.#staleKeys];
      const stored = await Promise.all(keys.map((key) => transaction.get('outbox', key)));
      keys.forEach((key, index) => this.#set(key, stored[index] === undefined ? null : unpack(key, stored[index])));
    }
    return (this.#contents ??= contentsOf(this.#records));
  }

  /** Undefined if they would have to be read. */
  entriesAt(revision: number): Entry[] | undefined {
    if (revision !== this.#revision || this.#staleKeys.size > 0) return undefined;
    return (this.#contents ??= contentsOf(this.#records)).entries;
  }

  /** Moves on by one commit. Records that this connection wrote need not be read back. */
  follow({ revision, touched }: Notice, written?: WrittenRecords): void {
    if (revision - 1 !== this.#revision || touched.outbox === 'all') return;
    this.#revision = revision;
    for (const key of (touched.outbox ?? []) as number[]) {
      const record = written?.get(key);
      if (record === undefined) this.#staleKeys.add(key);
      else this.#set(key, record);
    }
  }

  #set(key: number, record: Unpacked | null): void {
    if (record) this.#records.set(key, record);
    else this.#records.delete(key);
    this.#staleKeys.delete(key);
    this.#contents = undefined;
  }
}
