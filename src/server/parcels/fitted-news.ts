import type { Bytes } from '@/domain/parcels/bytes';
import type { ParcelNews } from '@/domain/parcels/contents';
import { UnreadableParcel } from '@/domain/parcels/refusals';
import type { Pull } from '@/domain/protocol/exchange';
import type { Head } from '@/domain/protocol/operations';
import { limits } from '@/domain/validation/limits';
import { rankOf } from '../exchange/first-messages';
import { bytesOf, readNews, type News } from '../exchange/news';
import { isLean } from '../older-apps/whole-rows';
import type { CoreServices } from '../sync/core-services';
import { readAtHead, readHead } from '../sync/feed/head';
import type { Viewer } from '../sync/feed/viewer';
import type { CheckedRequest } from './arrival';
import { ComingEarly } from './coming-early';
import { countLeftOut } from './left-out';
import { bytesOfSnapshots, MissingSnapshots } from './missing-snapshots';

/** Rows seldom shrink by more. */
const BEST_COMPRESSION = 6;
/** With the results, this stays under the limit on what an answer inflates to. */
const MOST_BEFORE_COMPRESSION = 3_000_000;
const MAX_PAGES = 10;
const MAX_ATTEMPTS = 4;
/** Each attempt aims this far below the size, since fewer rows compress less well. */
const MARGIN = 0.9;

type Page = News & { head: Head };
export type NewsAtHead = ParcelNews & { head: Head };

function unlessTooLarge(error: unknown): undefined {
  if (!(error instanceof UnreadableParcel)) throw error;
}

/** What is new for a parcel's author, cut until the sealed answer has the size that they chose. */
export class FittedNews {
  readonly #snapshots: MissingSnapshots;

  constructor(
    private readonly services: CoreServices,
    private readonly viewer: Viewer,
    private readonly request: CheckedRequest,
    private readonly pull: Required<Pull>,
  ) {
    this.#snapshots = new MissingSnapshots(services, viewer, { cursor: pull.cursor, held: new Set(request.held) });
  }

  /** `bytesWithout` is the size of the answer that has no news. If nothing fits beside it, it says only what was left out. */
  async seal(seal: (news: NewsAtHead) => Promise<Bytes>, bytesWithout: number): Promise<Bytes> {
    const space = this.pull.maxBytes - bytesWithout;
    let room = Math.min(space * BEST_COMPRESSION, MOST_BEFORE_COMPRESSION);
    for (let attempt = 1; attempt <= MAX_ATTEMPTS && room > 0; attempt++) {
      const news = await this.#within(room);
      const sealed = await seal(news).catch(unlessTooLarge);
      if (sealed && sealed.length - bytesWithout <= space) return sealed;
      const filled = bytesOf(news.rows) + bytesOfSnapshots(news.channels);
      const taken = sealed ? sealed.length - bytesWithout : Math.max(filled, space);
      room = Math.floor((Math.min(room, filled) * MARGIN ** attempt * space) / taken);
    }
    const head = await readHead(this.services.db, this.viewer.workspaceId);
    return seal(await this.#withCounts({ head, cursor: this.pull.cursor, rows: [], waiting: [], channels: [] }));
  }

  /** What is meant for the reader comes first, then their own, then snapshots, without which a channel cannot be read. */
  async #within(room: number): Promise<NewsAtHead> {
    const { userId } = this.viewer;
    let news = await this.#readFeed(room);
    const first = news.rows.filter(
      (row) => row.kind === 'message' && row.authorId !== userId && rankOf(row, userId) !== null,
    );
    const own = news.rows.filter((row) =>
      row.kind === 'message' ? row.authorId === userId : row.kind === 'channel' || row.kind === 'membership',
    );
    const reserved = bytesOf(first) + Math.min(bytesOf(own), this.pull.maxBytes);
    let channels = await this.#snapshots.within(room - reserved, news.rows);
    const taken = bytesOfSnapshots(channels);
    if (taken > 0 && taken + bytesOf(news.rows) > room) {
      news = await this.#readFeed(room - taken);
      channels = await this.#snapshots.within(taken, news.rows);
    }
    const { head = news.head } = this.#snapshots;
    return this.#withCounts({ ...news, channels, head: head.seq > news.head.seq ? head : news.head });
  }

  /** Joins the pages that a metered device would ask for one after another. */
  async #readFeed(maxBytes: number): Promise<Page> {
    let news = await this.#readPage({ maxBytes });
    let room = maxBytes - bytesOf(news.rows);
    for (let pages = 1; pages < MAX_PAGES && room > 0 && news.cursor < news.head.seq; pages++) {
      const next = await this.#readPage({ cursor: news.cursor, firstAfter: news.head.seq, maxBytes: room });
      const brought = new Set(news.rows.map(({ seq }) => seq));
      const rows = next.rows.filter(({ seq }) => !brought.has(seq));
      // A page has one row at least, whatever its size.
      if ((room -= bytesOf(rows)) < 0) break;
      news = { ...next, rows: [...news.rows, ...rows], waiting: [...news.waiting, ...next.waiting] };
    }
    return news;
  }

  async #readPage(pull: Partial<Pull>): Promise<Page> {
    const { services, viewer } = this;
    const reading = {
      isLean: isLean({ ...this.request.origin, accountId: viewer.userId }),
      limit: limits.feedPageRows,
    };
    await services.turns.next(viewer.userId);
    return readAtHead(services.db, viewer.workspaceId, (db, head) => {
      const early = new ComingEarly(db, viewer, { ...this.pull, gaps: this.request.gaps });
      const readEarly = pull.cursor === undefined ? (bytes: number) => early.within(bytes) : undefined;
      return readNews(db, viewer, { ...this.pull, ...pull }, head, { ...reading, readEarly });
    });
  }

  async #withCounts(news: Omit<NewsAtHead, 'leftOut'>): Promise<NewsAtHead> {
    await this.services.turns.next(this.viewer.userId);
    return { ...news, leftOut: await countLeftOut(this.services.db, this.viewer, news) };
  }
}
