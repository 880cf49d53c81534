import type { MemoryCopy } from '../store/memory-copies';
import type { Notice, Values } from '../store/notice';
import type { Transaction } from '../store/transaction';
import { unpack, type Unpacked } from './bundles';
import { byOrder, type Entry } from './entry';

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
export class OutboxCopy implements MemoryCopy {
  #revision: number | undefined;
  #records = new Map<number, Unpacked>();
  #contents: OutboxContents | undefined;
  readonly #staleKeys = new Set<number>();

  async read(transaction: Transaction): Promise<OutboxContents> {
    const revision = await transaction.revision;
    if (revision !== this.#revision) {
      const stored = await transaction.entries('outbox');
      this.#records = new Map();
      for (const [key, value] of stored) this.#set(key, value);
      this.#staleKeys.clear();
      this.#revision = revision;
      this.#contents = undefined;
    } else if (this.#staleKeys.size > 0) {
      const keys = [...this.#staleKeys];
      const stored = await Promise.all(keys.map((key) => transaction.get('outbox', key)));
      keys.forEach((key, index) => this.#set(key, stored[index]));
    }
    return (this.#contents ??= contentsOf(this.#records));
  }

  /** Undefined if they would have to be read. */
  entriesAt(revision: number): Entry[] | undefined {
    if (revision !== this.#revision || this.#staleKeys.size > 0) return undefined;
    return (this.#contents ??= contentsOf(this.#records)).entries;
  }

  /** Moves on by one commit. Records that this connection wrote need not be read back. */
  follow({ revision, touched }: Notice, written?: Values): void {
    if (revision - 1 !== this.#revision || touched.outbox === 'all') return;
    this.#revision = revision;
    for (const key of (touched.outbox ?? []) as number[]) {
      if (written) this.#set(key, written.outbox?.get(key));
      else this.#staleKeys.add(key);
    }
  }

  #set(key: number, stored: unknown): void {
    if (stored === undefined) this.#records.delete(key);
    else this.#records.set(key, unpack(key, stored));
    this.#staleKeys.delete(key);
    this.#contents = undefined;
  }
}
