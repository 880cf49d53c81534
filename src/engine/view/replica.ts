import { Observable } from '../observable';
import type { Entry } from '../outbox/entry';
import { readEntries } from '../outbox/table';
import type { Clock } from '../ports';
import { defaultOptions, initialSyncState, readMeta, readOptions, readSyncState } from '../store/meta';
import {
  pageKey,
  type DeviceOptions,
  type KeyOf,
  type Page,
  type StoreName,
  type SyncState,
  type ValueOf,
} from '../store/schema';
import type { Store } from '../store/store';
import type { Notice, Touched, Transaction } from '../store/transaction';
import type { PagePlace } from '../sync/history';

type Copy<Name extends StoreName> = ReadonlyMap<KeyOf<Name>, ValueOf<Name>>;

/** One consistent state of the database. A part that has not changed is the same object as before. */
export interface ReplicaData {
  revision: number;
  deviceId: string | undefined;
  sync: SyncState;
  options: DeviceOptions;
  rows: Copy<'rows'>;
  channels: Copy<'channels'>;
  drafts: Copy<'drafts'>;
  shelf: Copy<'shelf'>;
  uploads: Copy<'uploads'>;
  entries: Entry[];
  /** Only the pages being watched. Null stands for one that the device does not hold. */
  pages: ReadonlyMap<string, Page | null>;
}

const BULK_REFRESH_INTERVAL = 500;

const everything: Touched = {
  meta: 'all',
  rows: 'all',
  channels: 'all',
  drafts: 'all',
  shelf: 'all',
  uploads: 'all',
  pages: 'all',
};

function combine(notices: Notice[]): Touched {
  const combined: Touched = {};
  for (const { touched } of notices) {
    for (const [name, keys] of Object.entries(touched) as [StoreName, NonNullable<Touched[StoreName]>][]) {
      const before = combined[name] ?? [];
      combined[name] = keys === 'all' || before === 'all' ? 'all' : before.concat(keys);
    }
  }
  return combined;
}

async function updateCopy<Name extends StoreName>(
  transaction: Transaction,
  name: Name,
  copy: Copy<Name>,
  touched: Touched,
): Promise<Copy<Name>> {
  const keys = touched[name] as KeyOf<Name>[] | 'all' | undefined;
  if (!keys) return copy;
  if (keys === 'all') return new Map(await transaction.entries(name));
  const updated = new Map(copy);
  await Promise.all(
    [...new Set(keys)].map(async (key) => {
      const value = await transaction.get(name, key);
      if (value === undefined) updated.delete(key);
      else updated.set(key, value);
    }),
  );
  return updated;
}

function keepIfEqual<Value>(before: Value, after: Value): Value {
  return JSON.stringify(before) === JSON.stringify(after) ? before : after;
}

/** This tab's copy of what the screen needs, kept level with the database whoever writes to it. */
export class Replica {
  readonly data = new Observable<ReplicaData>({
    revision: -1,
    deviceId: undefined,
    sync: initialSyncState,
    options: defaultOptions,
    rows: new Map(),
    channels: new Map(),
    drafts: new Map(),
    shelf: new Map(),
    uploads: new Map(),
    entries: [],
    pages: new Map(),
  });
  readonly #watches = new Set<PagePlace[]>();
  #notices: Notice[] = [];
  #mayHaveMissed = false;
  #isInBulk = false;
  #cancelLateRefresh: (() => void) | undefined;
  #nextRefresh: Promise<void> | undefined;
  #lastRefresh: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    clock: Clock,
    private readonly onDamage: () => void,
  ) {
    store.onChange((notice) => {
      if (notice === 'unknown') this.#mayHaveMissed = true;
      else this.#notices.push(notice);
      if (this.#isInBulk) this.#cancelLateRefresh ??= clock.after(BULK_REFRESH_INTERVAL, () => this.refreshSoon());
      else this.refreshSoon();
    });
  }

  /** Resolves once the data reflects everything that was committed before the call. */
  refresh(): Promise<void> {
    this.#cancelLateRefresh?.();
    this.#cancelLateRefresh = undefined;
    if (!this.#nextRefresh) {
      this.#nextRefresh = this.#lastRefresh.then(async () => {
        this.#nextRefresh = undefined;
        this.data.set(await this.store.read((transaction) => this.#read(transaction)));
      });
      this.#lastRefresh = this.#nextRefresh.catch(() => undefined);
    }
    return this.#nextRefresh;
  }

  refreshSoon(): void {
    // The store shows its own problems, and the next refresh reads whatever this one missed.
    this.refresh().catch(() => undefined);
  }

  /** While changes pour in, they are shown now and then, since drawing each would take longer than storing it. */
  setInBulk(isInBulk: boolean): void {
    this.#isInBulk = isInBulk;
    if (!isInBulk && this.#cancelLateRefresh) this.refreshSoon();
  }

  /** Holds these pages in memory until the returned function is called. */
  watch(places: PagePlace[]): () => void {
    this.#watches.add(places);
    this.refreshSoon();
    return () => this.#watches.delete(places);
  }

  watchedPages(): PagePlace[] {
    return [...this.#watches].flat();
  }

  async #read(transaction: Transaction): Promise<ReplicaData> {
    const revision = await transaction.revision;
    const before = this.data.get();
    const notices = this.#notices.splice(0).filter((notice) => notice.revision > before.revision);
    // A notice may be late or lost, as for a frozen tab. Reading only some changes would tear the picture.
    const hasAllNotices = !this.#mayHaveMissed && notices.length === revision - before.revision;
    const touched = hasAllNotices ? combine(notices) : everything;
    this.#mayHaveMissed = false;

    const [meta, rows, channels, drafts, shelf, uploads, entries, pages] = await Promise.all([
      touched.meta && this.#readMeta(transaction, before),
      updateCopy(transaction, 'rows', before.rows, touched),
      updateCopy(transaction, 'channels', before.channels, touched),
      updateCopy(transaction, 'drafts', before.drafts, touched),
      updateCopy(transaction, 'shelf', before.shelf, touched),
      updateCopy(transaction, 'uploads', before.uploads, touched),
      this.#readEntries(transaction),
      this.#readPages(transaction, before.pages, touched),
    ]);
    return { ...before, ...meta, revision, rows, channels, drafts, shelf, uploads, entries, pages };
  }

  async #readMeta(
    transaction: Transaction,
    before: ReplicaData,
  ): Promise<Pick<ReplicaData, 'deviceId' | 'sync' | 'options'>> {
    const [device, sync, options] = await Promise.all([
      readMeta(transaction, 'device'),
      readSyncState(transaction),
      readOptions(transaction),
    ]);
    return {
      deviceId: device?.id,
      sync: keepIfEqual(before.sync, sync),
      options: keepIfEqual(before.options, options),
    };
  }

  async #readEntries(transaction: Transaction): Promise<Entry[]> {
    if (await transaction.outbox.hasDamage()) this.onDamage();
    return readEntries(transaction);
  }

  async #readPages(
    transaction: Transaction,
    before: ReplicaData['pages'],
    touched: Touched,
  ): Promise<ReplicaData['pages']> {
    const keys = new Set(this.watchedPages().map(({ channelId, page }) => pageKey(channelId, page)));
    const isStale = (key: string): boolean =>
      !before.has(key) || touched.pages === 'all' || touched.pages?.includes(key) === true;
    if (keys.size === before.size && ![...keys].some(isStale)) return before;
    const read = async (key: string): Promise<[string, Page | null]> => [
      key,
      (isStale(key) ? await transaction.get('pages', key) : before.get(key)) ?? null,
    ];
    return new Map(await Promise.all([...keys].map(read)));
  }
}
