import { entrySchema, isEntryOf, type Entry } from './entry';

// A request to IndexedDB costs far more than the bytes in it, so entries that change together are stored together.

const BUNDLE_SIZE = 100;

/**
 * A record of the outbox or the sent log: an entry under its own order, which may carry later ones.
 * Those are in JSON, which a browser stores several times as fast as objects.
 */
export type Bundle = Entry & { followers?: string[] };

export type Group = [Entry, ...Entry[]];

/** What was found in one record of the outbox. */
export interface Unpacked {
  entries: Entry[];
  damaged: unknown[];
}

/** Splits entries, given in order, into those that go in one bundle each. */
export function inBundleSizes(entries: Entry[]): Group[] {
  return entries.flatMap((first, index): Group[] =>
    index % BUNDLE_SIZE === 0 ? [[first, ...entries.slice(index + 1, index + BUNDLE_SIZE)]] : [],
  );
}

/** An older tab has no dialog for a name or picture in conflict. Stored as a refusal, it gets Retry and Discard there. */
function toStored(entry: Entry): Entry {
  return entry.state === 'conflict' && isEntryOf(entry, 'setName', 'setPicture')
    ? { ...entry, state: 'refused' }
    : entry;
}

function fromStored(entry: Entry): Entry {
  return entry.state === 'refused' && entry.conflict ? { ...entry, state: 'conflict' } : entry;
}

export function bundleOf([first, ...others]: Group): Bundle {
  const followers = others.map((entry) => JSON.stringify(toStored(entry)));
  return followers.length > 0 ? { ...toStored(first), followers } : toStored(first);
}

export function entriesIn(bundle: Bundle): Entry[] {
  if (!bundle.followers) return [bundle];
  const { followers, ...first } = bundle;
  return [first, ...followers.map((json) => JSON.parse(json) as Entry)];
}

function parseIfPossible(json: unknown): unknown {
  try {
    return JSON.parse(json as string);
  } catch {
    return json;
  }
}

function partsOf(stored: unknown): unknown[] {
  if (typeof stored !== 'object' || stored === null || !('followers' in stored)) return [stored];
  const { followers, ...first } = stored;
  return [first, ...[followers].flat().map(parseIfPossible)];
}

/** Each entry is validated by itself, so that damage to one costs no other. */
export function unpack(key: number, stored: unknown): Unpacked {
  const unpacked: Unpacked = { entries: [], damaged: [] };
  for (const [index, raw] of partsOf(stored).entries()) {
    const entry = entrySchema.safeParse(raw).data;
    if (entry && (index === 0 ? entry.order === key : entry.order > key)) unpacked.entries.push(fromStored(entry));
    else unpacked.damaged.push(raw);
  }
  return unpacked;
}
