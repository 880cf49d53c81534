import type { IDBPDatabase } from 'idb';
import type { MessageRow } from '@/domain/rows';
import { matchesTerms, newestFirst, SEARCH_RESULTS, termsOf, type Search } from '@/domain/search';
import { pageKey, type Page, type PageUse } from '../store/schema';

// So that the first results come at once.
const FIRST_PAGES = 10;
// Few enough that a write never waits long for a read.
const PAGES_AT_A_TIME = 40;

export interface Findings {
  /** The newest matches so far. */
  messages: MessageRow[];
  matchCount: number;
  scannedCount: number;
  isComplete: boolean;
}

/** Reads the stored pages, each channel's newest first. There is no index to fall behind an edit or a deletion. */
export async function* scanPages(
  database: IDBPDatabase,
  { query, channelId, authorId }: Search,
): AsyncGenerator<Findings> {
  const terms = termsOf(query);
  const uses = ((await database.getAll('pageUse')) as PageUse[]).filter(
    (use) => !channelId || use.channelId === channelId,
  );
  const lastPages = new Map<string, number>();
  for (const use of uses) lastPages.set(use.channelId, Math.max(use.page, lastPages.get(use.channelId) ?? 0));
  const depthOf = (use: PageUse): number => (lastPages.get(use.channelId) ?? 0) - use.page;
  const keys = uses
    .sort((first, second) => depthOf(first) - depthOf(second))
    .map((use) => pageKey(use.channelId, use.page));

  const read = (start: number, count: number): Promise<(Page | undefined)[]> => {
    const { store } = database.transaction('pages');
    return Promise.all(keys.slice(start, start + count).map((key) => store.get(key) as Promise<Page | undefined>));
  };

  let findings: Findings = { messages: [], matchCount: 0, scannedCount: 0, isComplete: false };
  for (let start = 0, count = FIRST_PAGES; !findings.isComplete; start += count, count = PAGES_AT_A_TIME) {
    const scanned = (await read(start, count))
      .flatMap((page) => page?.messages ?? [])
      .filter(({ deleted }) => !deleted);
    const matches = scanned.filter(
      (message) => (!authorId || message.authorId === authorId) && matchesTerms(message, terms),
    );
    findings = {
      messages: [...findings.messages, ...matches].sort(newestFirst).slice(0, SEARCH_RESULTS),
      matchCount: findings.matchCount + matches.length,
      scannedCount: findings.scannedCount + scanned.length,
      isComplete: start + count >= keys.length,
    };
    yield findings;
  }
}
