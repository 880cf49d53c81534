import type { Fields } from '../../slack-format/json';
import type { ArchiveEntry } from '../archives/archive';
import { readList } from './json-list';
import { timeOf } from './times';

const TWO_DAYS = 2 * 86_400 * 1e6;

/** One item of a day's file. Those without a time have 0. */
export interface Timed {
  time: number;
  fields: Fields;
}

/** The items of a file from one time to another, both included. */
interface Stretch {
  entry: ArchiveEntry;
  from: number;
  to: number;
}

/**
 * A day's own items, and apart from them any much older ones, such as a thread's root that is repeated beside its
 * replies. Taken together, they would keep the whole day in memory from that old time on.
 */
async function stretchesOf(entry: ArchiveEntry): Promise<Stretch[]> {
  const times: number[] = [];
  for await (const run of readList(entry)) for (const { ts } of run) times.push(timeOf(ts) ?? 0);
  const sorted = Float64Array.from(times).sort();
  const dayBegins = (sorted.at(-1) ?? 0) - TWO_DAYS;
  const firstTimed = sorted.findLastIndex((time) => time === 0) + 1;
  const firstOfDay = Math.max(firstTimed, sorted.findLastIndex((time) => time < dayBegins) + 1);
  return [sorted.subarray(0, firstTimed), sorted.subarray(firstTimed, firstOfDay), sorted.subarray(firstOfDay)]
    .filter(({ length }) => length > 0)
    .map((part) => ({ entry, from: part[0] ?? 0, to: part.at(-1) ?? 0 }));
}

/** A channel's files, read in the order of `ts`. Their names follow Pacific time, or that of whichever tool made them. */
export class Days {
  #stretches: Stretch[] | undefined;

  constructor(readonly entries: ArchiveEntry[]) {}

  /** Holds only the files whose times overlap. Empty runs let the caller stop while the files are first looked over. */
  async *inOrder(): AsyncGenerator<Timed[]> {
    if (!this.#stretches) {
      const found: Stretch[] = [];
      for (const entry of this.entries) {
        found.push(...(await stretchesOf(entry)));
        yield [];
      }
      this.#stretches = found.sort((a, b) => a.from - b.from || (a.entry.name < b.entry.name ? -1 : 1));
    }
    const held: Timed[] = [];
    for (const [index, { entry, from, to }] of this.#stretches.entries()) {
      for await (const run of readList(entry)) {
        const items = run.map((fields) => ({ time: timeOf(fields.ts) ?? 0, fields }));
        const within = items.filter(({ time }) => time >= from && time <= to);
        if (to === 0) yield within;
        else for (const item of within) held.push(item);
      }
      held.sort((a, b) => a.time - b.time);
      const nextBegins = this.#stretches[index + 1]?.from ?? Infinity;
      yield held.splice(0, held.findLastIndex(({ time }) => time < nextBegins) + 1);
    }
  }
}
