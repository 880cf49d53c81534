import { groupBy } from '@/domain/primitives/group-by';
import type { RowSet } from '@/domain/protocol/row-sets';
import { lastPageOf, pageOf } from '@/domain/rows/pages';
import { limits } from '@/domain/validation/limits';
import { RequestError } from '../../base/failures';
import { clipSpans, type Span } from '../../base/spans';
import { waitingOf } from '../../reading/unread';
import { measureCache } from '../../store/cache';
import { keyOfPage, pageKey, parsePageKey, type PageRef, type Place } from '../../store/keys';
import { readOptions, readSyncState } from '../../store/meta';
import { mergeIntoPage, readPage } from '../../store/pages';
import type { ChannelState, SyncState } from '../../store/schema';
import type { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import type { SyncOrigin, Transport } from '../connection/ports';
import type { ServerCalls } from '../connection/server-calls';
import { backfilledAfter } from '../storing/store-answers';
import { storeRows } from '../storing/store-rows';

const BACKFILL_PAGES = 50;
const BACKFILL_PAUSE = 250;
// Idle time never fills the cache so far that it would push out what the person has opened.
const BACKFILL_CACHE_SHARE = 0.5;

async function isMissing(transaction: Transaction, ref: PageRef, settled: Set<string>): Promise<boolean> {
  const channel = await transaction.get('channels', ref.channelId);
  if (!channel?.hasSnapshot || ref.page > lastPageOf(channel)) return false;
  // A thread's page is wanted only while it lacks replies. One that was whole lacks those that were left since.
  if (ref.threadId && waitingOf(channel).length > 0 && !settled.has(keyOfPage(ref))) return true;
  return !(await transaction.get('pages', keyOfPage(ref)))?.whole;
}

async function findMissingPlaces(transaction: Transaction, places: Place[]): Promise<Place[]> {
  const byPage = groupBy(places, ({ channelId, position }) => pageKey(channelId, pageOf(position)));
  const missing = Array.from(byPage, async ([key, wanted]) => {
    const held = new Set((await readPage(transaction, parsePageKey(key)))?.messages.map(({ position }) => position));
    return wanted.filter(({ position }) => !held.has(position));
  });
  return (await Promise.all(missing)).flat().map(({ channelId, position }) => ({ channelId, position }));
}

function keyOfPlace({ channelId, position }: Place): string {
  return `${channelId}@${position}`;
}

/** The oldest first, so that marks can follow. */
async function nextWaiting(transaction: Transaction, stretches: Stretch[], settled: Set<string>): Promise<Place[]> {
  const places = new Map<string, Place>();
  for (const { channelId, span } of stretches) {
    const channel = await transaction.get('channels', channelId);
    for (const [first, last] of channel ? clipSpans(waitingOf(channel), ...span) : [])
      for (let position = first; position <= last && places.size < limits.messagesPerFetch; position++) {
        const key = keyOfPlace({ channelId, position });
        if (!settled.has(key)) places.set(key, { channelId, position });
      }
  }
  return [...places.values()];
}

function depthOf(channel: ChannelState): number {
  return lastPageOf(channel) - channel.backfilledPage;
}

function wantsBackfill(channel: ChannelState): boolean {
  return channel.backfilledPage > 0 && depthOf(channel) < BACKFILL_PAGES;
}

/** Chooses from the tab's copy of the channels. If that lags, its next change brings another call. */
async function nextToBackfill(transaction: Transaction, channels: ChannelState[]): Promise<PageRef | undefined> {
  // Every channel's newest messages come before any one's older ones.
  if (channels.some(({ hasSnapshot }) => !hasSnapshot)) return undefined;
  const [shallowest] = channels.filter(wantsBackfill).sort((first, second) => depthOf(first) - depthOf(second));
  const channel = shallowest && (await transaction.get('channels', shallowest.channelId));
  if (!channel || !wantsBackfill(channel) || (await readOptions(transaction)).dataSaver) return undefined;
  const { bytes, cap } = await measureCache(transaction);
  return bytes < cap * BACKFILL_CACHE_SHARE
    ? { channelId: channel.channelId, page: channel.backfilledPage - 1 }
    : undefined;
}

export interface Stretch {
  channelId: string;
  span: Span;
}

export interface Wanted {
  pages: PageRef[];
  /** Single messages, the most urgent first. */
  places: Place[];
  /** Where waiting messages are to come. */
  waitingIn: Stretch[];
}

/** Fetches what the feed has not brought: what is on screen, what is to be kept, what was left, and history while idle. */
export class History {
  #lastFetchAt = 0;
  /** The places that the device holds or the server has not got, and fetched pages. That is so until pages are dropped. */
  #settled = { since: '', keys: new Set<string>() };

  constructor(
    private readonly store: Store,
    private readonly calls: ServerCalls,
    private readonly channels: () => Iterable<ChannelState>,
  ) {}

  /** Returns the time until the next fetch is due, or null if none is. */
  async fetchNext(wanted: Wanted, isIdle: boolean): Promise<number | null> {
    const { asked, ref, places, onDemand } = await this.store.read((transaction) =>
      this.#findNext(transaction, wanted, isIdle),
    );
    if (places) await this.#fetchPlaces(asked, places);
    if (!ref) return places ? 0 : null;
    const { now } = this.store.environment;
    if (!onDemand && Math.abs(now() - this.#lastFetchAt) < BACKFILL_PAUSE) return BACKFILL_PAUSE;
    try {
      await this.#fetchPage(asked, ref);
    } catch (error) {
      // The membership has ended, and the feed is about to say so.
      if (error instanceof RequestError && error.observation.code === 'FORBIDDEN') return null;
      throw error;
    }
    this.#lastFetchAt = now();
    return 0;
  }

  async #findNext(
    transaction: Transaction,
    wanted: Wanted,
    isIdle: boolean,
  ): Promise<{ asked: SyncState; ref?: PageRef; places?: Place[]; onDemand?: boolean }> {
    const asked = await readSyncState(transaction);
    const since = `${asked.era} ${asked.evictions}`;
    if (since !== this.#settled.since) this.#settled = { since, keys: new Set() };
    const { keys } = this.#settled;

    for (const ref of wanted.pages) if (await isMissing(transaction, ref, keys)) return { asked, ref, onDemand: true };

    let unchecked = asked.cursor === null ? [] : wanted.places.filter((place) => !keys.has(keyOfPlace(place)));
    for (; unchecked.length > 0; unchecked = unchecked.slice(limits.messagesPerFetch)) {
      const next = unchecked.slice(0, limits.messagesPerFetch);
      const places = await findMissingPlaces(transaction, next);
      if (places.length > 0) return { asked, places };
      for (const place of next) keys.add(keyOfPlace(place));
    }
    const waiting = asked.cursor === null ? [] : await nextWaiting(transaction, wanted.waitingIn, keys);
    if (waiting.length > 0) return { asked, places: waiting };
    return { asked, ref: isIdle ? await nextToBackfill(transaction, [...this.channels()]) : undefined };
  }

  /** Stores the answer, unless pages have been dropped since it was asked for. Returns whether it did. */
  async #fetch(
    asked: SyncState,
    request: (transport: Transport, from: SyncOrigin) => Promise<RowSet>,
    store: (transaction: Transaction, answer: RowSet) => Promise<void>,
  ): Promise<boolean> {
    const answer = await this.calls.request(asked, request);
    if (!answer) return false;
    const isStored = await this.calls.storeAnswer(asked, answer.head, async (transaction, { cursor, evictions }) => {
      if (cursor === null || evictions !== asked.evictions) return false;
      await store(transaction, answer);
      return true;
    });
    return isStored === true;
  }

  async #fetchPlaces(asked: SyncState, places: Place[]): Promise<void> {
    const isStored = await this.#fetch(
      asked,
      (transport, from) => transport.messagesAt(from, places),
      (transaction, { rows }) => storeRows(transaction, rows, 'feed'),
    );
    if (isStored) for (const place of places) this.#settled.keys.add(keyOfPlace(place));
  }

  async #fetchPage(asked: SyncState, { channelId, page, threadId }: PageRef): Promise<void> {
    const isStored = await this.#fetch(
      asked,
      (transport, from) =>
        threadId ? transport.threadHistory(from, channelId, threadId, page) : transport.history(from, channelId, page),
      async (transaction, { rows }) => {
        await storeRows(transaction, rows, threadId ? 'feed' : 'pages');
        const channel = await transaction.get('channels', channelId);
        if (!channel) return;
        await mergeIntoPage(transaction, { channelId, page, threadId, whole: true }, []);
        if (!threadId && channel.backfilledPage === page + 1)
          transaction.put('channels', channelId, { ...channel, backfilledPage: backfilledAfter(page, rows) });
      },
    );
    if (isStored) this.#settled.keys.add(keyOfPage({ channelId, page, threadId }));
  }
}
