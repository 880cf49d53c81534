import type { Attachment } from '@/domain/messages/files';
import { MINUTE, SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { Observable } from '../base/observable';
import { DownloadStoppedError } from '../files/download-guard';
import type { FilePorts } from '../files/intake';
import { dropHeldFile } from '../store/cache';
import { pageKey, parsePageKey, rowKey, type Place } from '../store/keys';
import type { Notice } from '../store/notice';
import { readMessageAt } from '../store/pages';
import type { StorePorts } from '../store/ports';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import { Loop } from '../sync/connection/loop';
import type { TabSync } from '../sync/tab-sync';
import type { WatchedPage } from '../view/replica';
import type { View } from '../view/view';
import { approveDownloads, keepChannel, keepFile, stopKeepingFile } from './choices';
import { dropIncomplete, readThrough } from './damage';
import type { Inventory, MessagePlace } from './inventory';
import { dueJobs, isSending, type Job } from './jobs';
import { PageIndex } from './page-index';
import { followRetention } from './retention';
import { makeRoom, measureRoom } from './room';
import { survey } from './survey';

const SURVEY_DELAY = 200;
const RETRY_DELAY = 5 * SECOND;
const OBSTACLES_LAST = 10 * MINUTE;

interface Collaborators {
  store: Store;
  view: Observable<View>;
  sync: TabSync;
  messages: { watchPages: (pages: WatchedPage[]) => () => void };
  ports: Pick<StorePorts, 'clock' | 'peers' | 'reportError'> & Pick<FilePorts, 'freeBytes'>;
  stopped: AbortSignal;
}

/** Stores what the device lacks of a file. Rejects with a CodedError if the server does not give it. */
type Download = (store: Store, file: { id: string; channelId: string }, signal: AbortSignal) => Promise<void>;

/** Fetches what a device keeps offline, behind all other work, and knows how much of it is there (G14). */
export class Keeper {
  /** Null until the first survey. */
  readonly inventory = new Observable<Inventory | null>(null);
  readonly #index = new PageIndex();
  readonly #obstacles = new Map<string, 'noRoom' | 'gone'>();
  /** Downloads that broke off take their next turn after the others, so that one cannot hold up the rest. */
  readonly #failedAt = new Map<string, number>();
  readonly #loop: Loop;
  #running: { job: Job; stop: AbortController } | undefined;
  #isSurveyDue = false;

  constructor(
    private readonly engine: Collaborators,
    private readonly download: Download,
  ) {
    const { store, view, sync, ports } = engine;
    this.#loop = new Loop(sync.link, ports, {
      step: async () => (this.#nextJob() ? ports.peers.takeTurn('keeping', () => this.#step()) : null),
    });
    store.onChange((notice) => (notice === 'unknown' || this.#concerns(notice)) && this.#surveySoon());
    let seen = view.get();
    view.subscribe(() => {
      const now = view.get();
      if (now.options !== seen.options || now.isMidCatchUp !== seen.isMidCatchUp) this.#surveySoon();
      if (now.outbox !== seen.outbox || now.uploads !== seen.uploads) this.#steer();
      seen = now;
    });
    for (const source of [this.inventory, sync.link.state, sync.progress]) source.subscribe(() => this.#steer());
    followRetention(engine);
    store.inBackground(store.write(dropIncomplete).then(() => this.#survey()));
  }

  keepFile(place: MessagePlace, file: Attachment): Promise<void> {
    return this.#choose((transaction) => keepFile(transaction, place, file));
  }

  stopKeepingFile(id: string): Promise<void> {
    return this.#choose((transaction) => stopKeepingFile(transaction, id));
  }

  keepChannel(channelId: string, isKept: boolean): Promise<void> {
    return this.#choose((transaction) => keepChannel(transaction, channelId, isKept));
  }

  /** The person's word for these files and channels' histories. It also tries again what was set aside. */
  fetch(ids: string[]): Promise<void> {
    return this.#choose((transaction) => approveDownloads(transaction, ids));
  }

  /** Makes sure that what counts as whole can be read. What cannot is fetched again. */
  async verify(signal: AbortSignal): Promise<void> {
    await readThrough(this.engine.store, signal);
    await this.#survey();
  }

  async measureRoom(): Promise<number> {
    return measureRoom(this.engine.store, await this.engine.ports.freeBytes());
  }

  async #choose(change: (transaction: Transaction) => Promise<void>): Promise<void> {
    await this.engine.store.writeDurably(change);
    this.#obstacles.clear();
    await this.#survey();
  }

  #concerns({ touched: { heldFiles, rows = [], pages = [] } }: Notice): boolean {
    if (heldFiles || rows === 'all' || pages === 'all') return true;
    const { keptChannels } = this.engine.view.get().options;
    return (
      rows.map(String).some((key) => key.startsWith(rowKey('pin', '')) || key.startsWith(rowKey('order', ''))) ||
      pages.map(String).some((key) => this.#index.knows(key) || keptChannels.includes(parsePageKey(key).channelId))
    );
  }

  #surveySoon(): void {
    if (this.#isSurveyDue) return;
    this.#isSurveyDue = true;
    this.engine.ports.clock.after(SURVEY_DELAY, () => {
      this.#isSurveyDue = false;
      this.engine.store.inBackground(this.#survey());
    });
  }

  async #survey(): Promise<void> {
    if (this.engine.stopped.aborted) return;
    this.inventory.set(
      await this.engine.store.write((transaction) => survey(transaction, this.#index, this.#obstacles)),
    );
  }

  #dueJobs(): Job[] {
    const { view, sync, ports } = this.engine;
    const inventory = this.inventory.get();
    // A catch-up of a single page shows no progress, and is over before a download could make way.
    const isBusy = isSending(view.get(), ports.clock.now()) || Boolean(sync.progress.get());
    const isOnline = sync.link.state.get().status === 'online';
    return inventory && isOnline && !isBusy ? dueJobs(inventory, view.get().options.dataSaver) : [];
  }

  #nextJob(): Job | undefined {
    if (this.engine.sync.progress.get() !== null) return undefined;
    const failedAt = ({ id }: Job): number => this.#failedAt.get(id) ?? 0;
    return this.#dueJobs().sort((first, second) => failedAt(first) - failedAt(second))[0];
  }

  #steer(): void {
    const running = this.#running;
    if (running && !this.#dueJobs().some(({ id }) => id === running.job.id)) running.stop.abort();
    this.#loop.wake();
  }

  async #step(): Promise<number | null> {
    // Another tab may have had its turn meanwhile.
    await this.#survey();
    const job = this.#nextJob();
    if (!job) return null;
    const { store, ports } = this.engine;
    const stop = new AbortController();
    this.#running = { job, stop };
    try {
      if (!(await makeRoom(store, await ports.freeBytes(), job.bytes))) this.#setAside(job.id, 'noRoom');
      else if ('page' in job) await this.#fetchPage(job.id, job.page, stop.signal);
      else await this.#fetchFile(job.id, job.file, stop);
    } catch (error) {
      if (stop.signal.aborted || error instanceof DownloadStoppedError) return 0;
      if (!(error instanceof CodedError)) throw error;
      if (error.code === 'NOT_FOUND') this.#setAside(job.id, 'gone');
      else await this.#pauseAfterFailure(job.id);
    } finally {
      this.#running = undefined;
    }
    return 0;
  }

  /** The pause ends with the link, whose return is then the time to try again. */
  async #pauseAfterFailure(id: string): Promise<void> {
    const { sync, ports } = this.engine;
    this.#failedAt.set(id, ports.clock.now());
    sync.link.report({ class: 'network' }, 1);
    await new Promise<void>((resolve) => {
      const cancel = ports.clock.after(RETRY_DELAY, resolve);
      this.#running?.stop.signal.addEventListener('abort', () => resolve(cancel()));
    });
  }

  #setAside(id: string, obstacle: 'noRoom' | 'gone'): void {
    this.#obstacles.set(id, obstacle);
    this.engine.ports.clock.after(OBSTACLES_LAST, () => this.#obstacles.delete(id) && this.#surveySoon());
  }

  /** A page that is watched is fetched and stored like one that is on screen. */
  async #fetchPage(channelId: string, page: number, signal: AbortSignal): Promise<void> {
    const { view, messages } = this.engine;
    const stops = [messages.watchPages([{ channelId, page }])];
    await new Promise<void>((resolve) => {
      const check = (): unknown =>
        (signal.aborted || view.get().pages.get(pageKey(channelId, page))?.whole) && resolve();
      stops.push(view.subscribe(check));
      signal.addEventListener('abort', check);
      check();
    });
    for (const stop of stops) stop();
  }

  async #fetchFile(id: string, place: Place, stop: AbortController): Promise<void> {
    const { store } = this.engine;
    let isFull = false;
    const stopWatching = store.problem.subscribe(() => {
      isFull ||= store.problem.get() === 'full';
      if (isFull) stop.abort();
    });
    try {
      await this.download(store, { id, channelId: place.channelId }, stop.signal);
      // A download goes on when storage fails, and would otherwise be repeated without end.
      if (!(await store.read((transaction) => transaction.get('heldFiles', id)))?.isWhole) this.#setAside(id, 'noRoom');
    } finally {
      stopWatching();
      if (isFull) this.#setAside(id, 'noRoom');
      if (!this.engine.stopped.aborted)
        await store.write(async (transaction) => {
          // A part that has filled the quota is of no use, and the outbox needs the room. Nor may one outlast its message.
          if (isFull || (await readMessageAt(transaction, place))?.deleted) dropHeldFile(transaction, id);
        });
    }
  }
}
