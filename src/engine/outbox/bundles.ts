import { entrySchema, type Entry } from './entry';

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

/** Format 4 stored a name or picture in conflict as a refusal, for the tabs of the release before it. */
function fromStored(entry: Entry): Entry {
  return entry.state === 'refused' && entry.conflict ? { ...entry, state: 'conflict' } : entry;
}

/** The entries of each bundle that this tab has made, so that its own writes need not be parsed again. */
const ownBundles = new WeakMap<object, Entry[]>();

export function bundleOf(group: Group): Bundle {
  const [first, ...others] = group;
  const bundle = others.length > 0 ? { ...first, followers: others.map((entry) => JSON.stringify(entry)) } : first;
  ownBundles.set(bundle, group);
  return bundle;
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
  const own = ownBundles.get(stored as object);
  if (own) return { entries: own, damaged: [] };
  const unpacked: Unpacked = { entries: [], damaged: [] };
  for (const [index, raw] of partsOf(stored).entries()) {
    const entry = entrySchema.safeParse(raw).data;
    if (entry && (index === 0 ? entry.order === key : entry.order > key)) unpacked.entries.push(fromStored(entry));
    else unpacked.damaged.push(raw);
  }
  return unpacked;
}
