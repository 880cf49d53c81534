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
  /** How many entries there are about each subject. */
  subjects: ReadonlyMap<string, number>;
}

function contentsOf(records: OutboxContents['records'], subjects: OutboxContents['subjects']): OutboxContents {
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
  return { records, entries: entries.sort(byOrder), carriers, damagedKeys, subjects };
}

/**
 * The outbox in memory, for one connection. A transaction uses it only if it is of the very revision that the
 * transaction found in the database, so a late or lost notice costs a read and never gives an old entry.
 */
export class OutboxCopy implements MemoryCopy {
  #revision: number | undefined;
  #records = new Map<number, Unpacked>();
  #subjects = new Map<string, number>();
  #contents: OutboxContents | undefined;
  readonly #staleKeys = new Set<number>();

  async read(transaction: Transaction): Promise<OutboxContents> {
    const revision = await transaction.revision;
    if (revision !== this.#revision) {
      const stored = await transaction.entries('outbox');
      this.#records = new Map();
      this.#subjects = new Map();
      for (const [key, value] of stored) this.#set(key, value);
      this.#staleKeys.clear();
      this.#revision = revision;
      this.#contents = undefined;
    } else if (this.#staleKeys.size > 0) {
      const keys = [...this.#staleKeys];
      const stored = await Promise.all(keys.map((key) => transaction.get('outbox', key)));
      keys.forEach((key, index) => this.#set(key, stored[index]));
    }
    return (this.#contents ??= contentsOf(this.#records, this.#subjects));
  }

  /** Undefined if they would have to be read. */
  entriesAt(revision: number): Entry[] | undefined {
    if (revision !== this.#revision || this.#staleKeys.size > 0) return undefined;
    return (this.#contents ??= contentsOf(this.#records, this.#subjects)).entries;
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
    const record = stored === undefined ? undefined : unpack(key, stored);
    this.#count(this.#records.get(key), -1);
    this.#count(record, 1);
    if (record) this.#records.set(key, record);
    else this.#records.delete(key);
    this.#staleKeys.delete(key);
    this.#contents = undefined;
  }

  #count(record: Unpacked | undefined, step: 1 | -1): void {
    for (const { subject } of record?.entries ?? []) {
      const count = (this.#subjects.get(subject) ?? 0) + step;
      if (count > 0) this.#subjects.set(subject, count);
      else this.#subjects.delete(subject);
    }
  }
}
