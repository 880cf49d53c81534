import type { FeedPage } from '@/domain/protocol/row-sets';
import { Observable } from '../../base/observable';
import { keysStartingWith, rowKey } from '../../store/keys';
import { readSyncState } from '../../store/meta';
import type { SyncState } from '../../store/schema';
import type { Store } from '../../store/store';
import type { ServerCalls } from '../connection/server-calls';
import { originForChanges, storeChannelSnapshot, storeFeedPage, storeSnapshot } from '../storing/store-answers';
import { storeRows } from '../storing/store-rows';
import { feedPages } from './feed-pages';
import { nextChannels, type FindOpenChannel } from './next-channels';
import { PageSizer } from './page-sizer';

const PROGRESS_INTERVAL = 500;
// Fewer changes than this come in one page on any link, so asking for the urgent ones first would only cost a trip.
const SHORT_BACKLOG = 25;

/** Every answer names the head, a probe's too, so this needs no request. */
function isBehind({ cursor, newestCommit }: SyncState): boolean {
  return cursor === null || cursor < (newestCommit?.seq ?? Infinity);
}

/** Brings the store level with the server over HTTP (G5). */
export class Receiver {
  readonly #sizer = new PageSizer();
  #progressShownAt = 0;

  constructor(
    private readonly store: Store,
    private readonly calls: ServerCalls,
    private readonly progress = new Observable<number | null>(null),
  ) {}

  async catchUp(findOpenChannel?: FindOpenChannel): Promise<void> {
    this.progress.set(0);
    do await this.#followFeed();
    while (!(await this.#takeChannelSnapshots(findOpenChannel)));
    this.#sizer.finished();
    this.progress.set(null);
  }

  /** For a device that follows the feed by exchanges. It makes at most two requests. */
  async takeMissingSnapshots(): Promise<void> {
    const asked = await this.store.read(readSyncState);
    if (asked.cursor === null) await this.#takeSnapshot(asked);
    await this.#takeChannelSnapshots();
  }

  async #followFeed(): Promise<void> {
    for (;;) {
      const asked = await this.store.read(readSyncState);
      if (!isBehind(asked)) return;
      if (await (asked.cursor === null ? this.#takeSnapshot(asked) : this.#takePages(asked, asked.cursor))) return;
    }
  }

  /** Returns false if the store has moved from under the pages. */
  async #takePages(asked: SyncState, start: number): Promise<boolean> {
    if ((asked.newestCommit?.seq ?? 0) - start > SHORT_BACKLOG) await this.#takeUrgentRows(asked, start);
    this.#sizer.begin(this.calls.slowRequestTime);
    const pages = feedPages(start, asked.newestCommit, this.#sizer, (after, rows, newestCommit) =>
      this.calls.request({ ...asked, newestCommit }, (transport, from) =>
        this.#timed(transport.changes(originForChanges(from, asked, after), after, rows), rows),
      ),
    );
    for await (const page of pages) {
      if (!page) return false;
      if (page.cursor < page.head.seq) this.#showProgress((page.cursor - start) / (page.head.seq - start));
      if (!(await this.calls.storeAnswer(asked, page.head, (transaction) => storeFeedPage(transaction, page))))
        return false;
    }
    return true;
  }

  /** They come ahead of the feed, as a push does, and leave gaps that it fills. */
  async #takeUrgentRows(asked: SyncState, cursor: number): Promise<void> {
    const answer = await this.calls.request(asked, (transport, from) => transport.urgentRows(from, cursor));
    if (!answer?.rows.length) return;
    await this.calls.storeAnswer(asked, answer.head, async (transaction, current) => {
      const rows = answer.rows.filter(({ seq }) => seq > (current.cursor ?? Infinity));
      await storeRows(transaction, rows, 'feed');
    });
  }

  async #timed(fetching: Promise<FeedPage>, wanted: number): Promise<FeedPage> {
    const { now } = this.store.environment;
    const askedAt = now();
    const page = await fetching.catch((error: unknown) => {
      this.#sizer.failed();
      throw error;
    });
    this.#sizer.succeeded(page.rows.length, wanted, now() - askedAt);
    return page;
  }

  /** Throttles the progress figure, since on a fast link drawing it takes as long as fetching a page. */
  #showProgress(share: number): void {
    const now = this.store.environment.now();
    if (this.progress.get() && Math.abs(now - this.#progressShownAt) < PROGRESS_INTERVAL) return;
    this.#progressShownAt = now;
    this.progress.set(share);
  }

  async #takeSnapshot(asked: SyncState): Promise<boolean> {
    const snapshot = await this.calls.request(asked, (transport, from) => transport.snapshot(from));
    if (snapshot)
      await this.calls.storeAnswer(asked, snapshot.head, (transaction) => storeSnapshot(transaction, snapshot));
    return snapshot !== undefined;
  }

  /** Returns true if none was missing. One that the server leaves out is explained by the feed. */
  async #takeChannelSnapshots(findOpenChannel?: FindOpenChannel): Promise<boolean> {
    const [asked, channels, orders] = await this.store.read((transaction) =>
      Promise.all([
        readSyncState(transaction),
        transaction.values('channels'),
        transaction.values('rows', keysStartingWith(rowKey('order', ''))),
      ]),
    );
    const missing = channels.filter(({ hasSnapshot }) => !hasSnapshot).map(({ channelId }) => channelId);
    if (missing.length === 0) return asked.cursor !== null;

    const channelIds = await nextChannels(missing, orders, findOpenChannel);
    const answer = await this.calls.request(asked, (transport, from) => transport.channelSnapshots(from, channelIds));
    if (!answer) return false;
    await this.calls.storeAnswer(asked, answer.head, async (transaction, { evictions }) => {
      if (evictions !== asked.evictions) return;
      for (const snapshot of answer.channels) await storeChannelSnapshot(transaction, snapshot);
    });
    return false;
  }
}
