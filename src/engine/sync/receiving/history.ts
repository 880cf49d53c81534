import { lastPageOf } from '@/domain/rows/pages';
import { RequestError } from '../../base/failures';
import { measureCache } from '../../store/cache';
import { pageKey, type PageRef } from '../../store/keys';
import { readOptions, readSyncState } from '../../store/meta';
import { mergeIntoPage } from '../../store/pages';
import type { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import type { ServerCalls } from '../connection/server-calls';
import { storeRows } from '../storing/store-rows';

const BACKFILL_PAGES = 50;
const BACKFILL_PAUSE = 250;
// Idle time never fills the cache so far that it would push out what the person has opened.
const BACKFILL_CACHE_SHARE = 0.5;

async function isMissing(transaction: Transaction, { channelId, page }: PageRef): Promise<boolean> {
  const channel = await transaction.get('channels', channelId);
  if (!channel?.hasSnapshot || page > lastPageOf(channel)) return false;
  return !(await transaction.get('pages', pageKey(channelId, page)))?.whole;
}

async function nextToBackfill(transaction: Transaction): Promise<PageRef | undefined> {
  const [shallowest] = (await transaction.values('channels'))
    .map((channel) => ({ ...channel, depth: lastPageOf(channel) - channel.backfilledPage }))
    .filter(({ backfilledPage, depth }) => backfilledPage > 0 && depth < BACKFILL_PAGES)
    .sort((first, second) => first.depth - second.depth);
  if (!shallowest || (await readOptions(transaction)).dataSaver) return undefined;
  const { bytes, cap } = await measureCache(transaction);
  return bytes < cap * BACKFILL_CACHE_SHARE
    ? { channelId: shallowest.channelId, page: shallowest.backfilledPage - 1 }
    : undefined;
}

/** Fetches older pages: those on screen first, then recent history of every channel while idle. */
export class History {
  #lastFetchAt = 0;

  constructor(
    private readonly store: Store,
    private readonly calls: ServerCalls,
  ) {}

  /** Returns the time until the next page is due, or null if none is. */
  async fetchNext(wanted: PageRef[], isIdle: boolean): Promise<number | null> {
    const { ref, onDemand } = await this.store.read(async (transaction) => {
      for (const candidate of wanted)
        if (await isMissing(transaction, candidate)) return { ref: candidate, onDemand: true };
      return { ref: isIdle ? await nextToBackfill(transaction) : undefined, onDemand: false };
    });
    if (!ref) return null;
    const { now } = this.store.environment;
    if (!onDemand && Math.abs(now() - this.#lastFetchAt) < BACKFILL_PAUSE) return BACKFILL_PAUSE;
    try {
      await this.#fetch(ref);
    } catch (error) {
      // The membership has ended, and the feed is about to say so.
      if (error instanceof RequestError && error.observation.code === 'FORBIDDEN') return null;
      throw error;
    }
    this.#lastFetchAt = now();
    return 0;
  }

  async #fetch({ channelId, page }: PageRef): Promise<void> {
    const asked = await this.store.read(readSyncState);
    const answer = await this.calls.request(asked, (transport, from) => transport.history(from, channelId, page));
    if (!answer) return;

    await this.calls.storeAnswer(asked, answer.head, async (transaction, { cursor, evictions }) => {
      if (cursor === null || evictions !== asked.evictions) return;
      await storeRows(transaction, answer.rows, 'pages');
      const channel = await transaction.get('channels', channelId);
      if (!channel) return;
      await mergeIntoPage(transaction, { channelId, page, whole: true }, []);
      if (channel.backfilledPage === page + 1)
        transaction.put('channels', channelId, { ...channel, backfilledPage: page });
    });
  }
}
