import type { Head } from '@/domain/protocol/operations';
import type { FeedPage } from '@/domain/protocol/row-sets';
import type { PageSizer } from './page-sizer';

// The share of sequences that had a row for this reader. With fewer, a page asked for ahead would repeat too many.
const DENSE = 0.9;

/** Undefined stands for a server that has lost the history. */
type FetchPage = (after: number, rows: number, head: Head | null) => Promise<FeedPage | undefined>;

interface Asked {
  after: number;
  rows: number;
  page: ReturnType<FetchPage>;
}

function isDense({ rows, previous, cursor }: FeedPage): boolean {
  return rows.length >= DENSE * (cursor - previous);
}

/**
 * The feed from `start` to its head, without gaps. The next page is on its way while one is stored. On a good link so is
 * the one after, from the least cursor at which a full page can end, so pages may overlap.
 */
export async function* feedPages(
  start: number,
  knownHead: Head | null,
  sizer: Pick<PageSizer, 'rows' | 'hasRoomForTwo'>,
  fetchPage: FetchPage,
): AsyncGenerator<FeedPage | undefined, void, void> {
  let [reached, head] = [start, knownHead];
  const ask = (after: number): Asked => {
    const page = fetchPage(after, sizer.rows, head);
    // A failure is reported in its turn, if that comes.
    page.catch(() => undefined);
    return { after, rows: sizer.rows, page };
  };

  let next: Asked | undefined = ask(start);
  let ahead: Asked | undefined;
  while (next) {
    const page: FeedPage | undefined = await next.page;
    if (!page) return yield undefined;
    reached = Math.max(reached, page.cursor);
    if (!head || page.head.seq > head.seq) head = page.head;

    // A page of long messages ends early, which leaves a gap before the one that was asked for ahead.
    next = reached >= head.seq ? undefined : ahead && ahead.after <= reached ? ahead : ask(reached);
    const guess = next ? next.after + next.rows : Infinity;
    ahead = guess < head.seq && sizer.hasRoomForTwo && isDense(page) ? ask(guess) : undefined;
    yield page;
  }
}
