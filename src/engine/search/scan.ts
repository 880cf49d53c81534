import type { IDBPDatabase } from 'idb';
import { meetsCriteria, newestFirst, type Criteria } from '@/domain/messages/search-criteria';
import type { MessageRow } from '@/domain/rows/row';
import { pageKey, parsePageKey, type PageRef } from '../store/keys';
import { unpackPage } from '../store/pages';
import type { Cipher } from '../store/ports';
import type { StoredPage } from '../store/schema';
import { openRecord } from '../store/sealed-records';

// So that the first results come at once.
const FIRST_PAGES = 5;
// Few enough that a write never waits long for a read.
const PAGES_AT_A_TIME = 20;

export interface Scan {
  criteria: Criteria;
  limit: number;
  /** The sequence of each message that was found earlier, by its id. */
  known: ReadonlyMap<string, number>;
}

export interface Findings {
  /** The newest matches so far. It stays the same array until one of them changes. */
  messages: MessageRow[];
  /** The known messages that have changed since, whether or not they still match. */
  revised: MessageRow[];
  scannedCount: number;
  isComplete: boolean;
}

/** Reads the stored pages, each channel's newest first. There is no index to fall behind an edit or a deletion. */
export async function* scanPages(
  database: IDBPDatabase,
  { criteria, limit, known }: Scan,
  cipher?: Cipher,
): AsyncGenerator<Findings> {
  const { channelId } = criteria;
  // A thread's pages copy replies that the channel's pages have.
  const refs = ((await database.getAllKeys('pages')) as string[])
    .map(parsePageKey)
    .filter((ref) => ref.threadId === undefined && (!channelId || ref.channelId === channelId));
  const lastPages = new Map<string, number>();
  for (const ref of refs) lastPages.set(ref.channelId, Math.max(ref.page, lastPages.get(ref.channelId) ?? 0));
  const depthOf = (ref: PageRef): number => (lastPages.get(ref.channelId) ?? 0) - ref.page;
  const keys = refs
    .sort((first, second) => depthOf(first) - depthOf(second))
    .map((ref) => pageKey(ref.channelId, ref.page));

  const read = (start: number, count: number): Promise<(StoredPage | undefined)[]> => {
    const { store } = database.transaction('pages');
    return Promise.all(
      keys
        .slice(start, start + count)
        .map(async (key) => openRecord(cipher, 'pages', key, await store.get(key)) as StoredPage | undefined),
    );
  };

  let findings: Findings = { messages: [], revised: [], scannedCount: 0, isComplete: false };
  let reading = read(0, FIRST_PAGES);
  for (let next = FIRST_PAGES; !findings.isComplete; next += PAGES_AT_A_TIME) {
    const pages = await reading;
    // The browser fetches these while the ones before are searched. The next turn, if there is one, reports a failure.
    reading = read(next, PAGES_AT_A_TIME);
    reading.catch(() => undefined);
    const scanned = pages.flatMap((page) => unpackPage(page)?.messages ?? []);
    const matches = scanned.filter((message) => meetsCriteria(message, criteria));
    const before = findings.messages;
    const newest = [...before, ...matches].sort(newestFirst).slice(0, limit);
    findings = {
      messages: newest.every((message, index) => message === before[index]) ? before : newest,
      revised: [...findings.revised, ...scanned.filter(({ id, seq }) => seq > (known.get(id) ?? Infinity))],
      scannedCount: findings.scannedCount + scanned.filter(({ deleted }) => !deleted).length,
      isComplete: next >= keys.length,
    };
    yield findings;
  }
}
