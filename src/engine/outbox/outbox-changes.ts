import * as z from 'zod/mini';
import { logEvent } from '../store/diagnostics';
import { keepRecoverable } from '../store/recoverable';
import type { Transaction } from '../store/transaction';
import { bundleOf, inBundleSizes, type Group } from './bundles';
import { byOrder, type Entry } from './entry';
import { OutboxCopy, type OutboxContents } from './outbox-copy';

const textCarrierSchema = z.object({ action: z.object({ text: z.string() }) });

/** The outbox as one transaction sees it. What that changes is written at its end, in as few requests as it takes. */
class OutboxChanges {
  /** By order. Null removes the entry. */
  readonly #changes = new Map<number, Entry | null>();
  readonly #storedAlone = new Set<number>();
  readonly #keysToMend = new Set<number>();
  #contents: Promise<OutboxContents> | undefined;

  constructor(private readonly transaction: Transaction) {
    transaction.beforeCommit.push(() => this.#write());
  }

  /** In order, without damaged ones. With no changes, it is the same array as before. */
  async entries(): Promise<Entry[]> {
    const { entries } = await this.#stored();
    if (this.#changes.size === 0) return entries;
    const changed = [...this.#changes.values()].filter((entry) => entry !== null);
    return [...entries.filter(({ order }) => !this.#changes.has(order)), ...changed].sort(byOrder);
  }

  async hasDamage(): Promise<boolean> {
    return (await this.#stored()).damagedKeys.length > 0;
  }

  /** Has damaged entries moved to the recoverable items, and returns how many there are. */
  async mend(): Promise<number> {
    const { records, damagedKeys } = await this.#stored();
    for (const key of damagedKeys) this.#keysToMend.add(key);
    return damagedKeys.flatMap((key) => records.get(key)?.damaged).length;
  }

  put(entry: Entry, record: 'alone' | 'bundled'): void {
    this.#changes.set(entry.order, entry);
    if (record === 'alone') this.#storedAlone.add(entry.order);
  }

  remove(order: number): void {
    this.#changes.set(order, null);
  }

  /** Replaces every record that held a changed entry. */
  async #write(): Promise<void> {
    if (this.#changes.size + this.#keysToMend.size === 0) return;
    const { records, carriers } = await this.#stored();

    const emptied = new Set<number>();
    const kept = [...this.#changes.values()].filter((entry) => entry !== null);
    const keys = [...this.#changes.keys()].flatMap((order) => [order, carriers.get(order) ?? order]);
    for (const key of new Set([...keys, ...this.#keysToMend])) {
      const record = records.get(key);
      if (!record) continue;
      emptied.add(key);
      kept.push(...record.entries.filter(({ order }) => !this.#changes.has(order)));
      for (const raw of record.damaged) await this.#quarantine(raw);
    }

    const isAlone = ({ order }: Entry): boolean => this.#storedAlone.has(order);
    const alone = kept.filter(isAlone).map((entry): Group => [entry]);
    for (const entries of [...alone, ...inBundleSizes(kept.filter((entry) => !isAlone(entry)).sort(byOrder))]) {
      const bundle = bundleOf(entries);
      emptied.delete(bundle.order);
      this.transaction.put('outbox', bundle.order, bundle);
    }
    this.transaction.deleteEach('outbox', [...emptied]);
  }

  #stored(): Promise<OutboxContents> {
    return (this.#contents ??= this.transaction.copies.get(OutboxCopy).read(this.transaction));
  }

  async #quarantine(raw: unknown): Promise<void> {
    const text = textCarrierSchema.safeParse(raw).data?.action.text ?? null;
    keepRecoverable(this.transaction, { kind: 'damaged', text, raw });
    await logEvent(this.transaction, 'damaged');
  }
}

const byTransaction = new WeakMap<Transaction, OutboxChanges>();

export function outboxOf(transaction: Transaction): OutboxChanges {
  let outbox = byTransaction.get(transaction);
  if (!outbox) byTransaction.set(transaction, (outbox = new OutboxChanges(transaction)));
  return outbox;
}
