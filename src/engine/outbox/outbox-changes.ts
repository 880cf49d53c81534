import * as z from 'zod/mini';
import { note } from '../store/diagnostics';
import { shelve } from '../store/shelf';
import type { Transaction } from '../store/transaction';
import { bundleOf, inBundleSizes, type Group, type Unpacked } from './bundles';
import { byOrder, type Entry } from './entry';
import type { OutboxContents, WrittenRecords } from './outbox-copy';

const textCarrierSchema = z.object({ action: z.object({ text: z.string() }) });

/** The outbox as one transaction sees it. What that changes is written at its end, in as few requests as it takes. */
export class OutboxChanges {
  /** By order. Null removes the entry. */
  readonly #changes = new Map<number, Entry | null>();
  readonly #storedAlone = new Set<number>();
  readonly #keysToMend = new Set<number>();
  #contents: Promise<OutboxContents> | undefined;

  constructor(
    private readonly transaction: Transaction,
    private readonly load: () => Promise<OutboxContents>,
  ) {}

  /** In order, without damaged ones. With no changes, it is the same array as before. */
  async entries(): Promise<Entry[]> {
    const { entries } = await this.#stored();
    if (this.#changes.size === 0) return entries;
    const changed = [...this.#changes.values()].filter((entry) => entry !== null);
    return [...entries.filter(({ order }) => !this.#changes.has(order)), ...changed].sort(byOrder);
  }

  /** A new message asks about subjects that nothing has, and must not wait for a walk through all that waits. */
  async about(subject: string): Promise<Entry[]> {
    const { subjects } = await this.#stored();
    if (this.#changes.size === 0 && !subjects.has(subject)) return [];
    return (await this.entries()).filter((entry) => entry.subject === subject);
  }

  async hasDamage(): Promise<boolean> {
    return (await this.#stored()).damagedKeys.length > 0;
  }

  /** Has damaged entries set aside, and returns how many there are. */
  async mend(): Promise<number> {
    const { records, damagedKeys } = await this.#stored();
    for (const key of damagedKeys) this.#keysToMend.add(key);
    return damagedKeys.flatMap((key) => records.get(key)?.damaged).length;
  }

  put(entry: Entry, place: 'alone' | 'bundled'): void {
    this.#changes.set(entry.order, entry);
    if (place === 'alone') this.#storedAlone.add(entry.order);
  }

  remove(order: number): void {
    this.#changes.set(order, null);
  }

  /** Replaces every record that held a changed entry. */
  async write(): Promise<WrittenRecords> {
    const written = new Map<number, Unpacked | null>();
    if (this.#changes.size + this.#keysToMend.size === 0) return written;
    const { records, carriers } = await this.#stored();

    const kept = [...this.#changes.values()].filter((entry) => entry !== null);
    const keys = [...this.#changes.keys()].flatMap((order) => [order, carriers.get(order) ?? order]);
    for (const key of new Set([...keys, ...this.#keysToMend])) {
      const record = records.get(key);
      if (!record) continue;
      written.set(key, null);
      kept.push(...record.entries.filter(({ order }) => !this.#changes.has(order)));
      for (const raw of record.damaged) await this.#setAside(raw);
    }

    const isAlone = ({ order }: Entry): boolean => this.#storedAlone.has(order);
    const alone = kept.filter(isAlone).map((entry): Group => [entry]);
    for (const entries of [...alone, ...inBundleSizes(kept.filter((entry) => !isAlone(entry)).sort(byOrder))]) {
      const bundle = bundleOf(entries);
      written.set(bundle.order, { entries, damaged: [] });
      this.transaction.put('outbox', bundle.order, bundle);
    }
    this.transaction.deleteEach(
      'outbox',
      [...written.keys()].filter((key) => !written.get(key)),
    );
    return written;
  }

  #stored(): Promise<OutboxContents> {
    return (this.#contents ??= this.load());
  }

  async #setAside(raw: unknown): Promise<void> {
    const text = textCarrierSchema.safeParse(raw).data?.action.text ?? null;
    shelve(this.transaction, { kind: 'damaged', text, raw });
    await note(this.transaction, 'damaged');
  }
}
