import {
  criteriaOf,
  meetsCriteria,
  newestFirst,
  SEARCH_RESULTS,
  type Criteria,
  type Search,
  type SearchCursor,
  type SearchPage,
} from '@/domain/messages/search-criteria';
import type { MessageRow } from '@/domain/rows/row';
import { Observable } from '../base/observable';
import type { View } from '../view/view';
import type { Findings, Scan } from './scan';

interface SearchSources {
  view: Observable<View>;
  /** Reports findings as they grow, or null if the device cannot be searched. Returns a function that stops it. */
  scanDevice: (scan: Scan, report: (findings: Findings | null) => void) => () => void;
  askServer: (search: Search, cursor: SearchCursor | null) => Promise<SearchPage>;
}

export interface SearchState {
  /** Newest first. Some may match no longer, which `searchResultsOf` sees to. */
  rows: MessageRow[];
  /** `showMore` would add to them. */
  hasMore: boolean;
  /** How many messages the device holds of those that the search is about. */
  device: 'searching' | 'failed' | { count: number };
  /** `needed` means that it may know of matches which belong among the rows, and is not being asked. */
  server: 'needed' | 'asking' | 'failed' | 'done';
}

/**
 * One search, as far as the person has scrolled. The device and the server each give their newest matches up to the
 * same number, so the newest of both together have no hole. The server's rows stay in memory only (G9).
 */
export class SearchRun {
  readonly criteria: Criteria;
  readonly state: Observable<SearchState>;
  readonly #found = new Map<string, MessageRow>();
  #wanted = SEARCH_RESULTS;
  #device: SearchState['device'] = 'searching';
  #stopScan: (() => void) | undefined;
  #request: 'asking' | 'failed' | undefined;
  #mayAskServer = false;
  #serverCount = 0;
  /** Undefined before the first page, and null after the last. */
  #cursor: SearchCursor | null | undefined;

  /** What still matches of `earlier` shows until the answers are in, so that typing does not empty the list. */
  constructor(
    private readonly sources: SearchSources,
    readonly search: Search,
    earlier: MessageRow[] = [],
  ) {
    this.criteria = criteriaOf(search);
    this.#keep(earlier.filter((row) => meetsCriteria(row, this.criteria)));
    this.state = new Observable(this.#describe());
  }

  /** Reads the device, and follows the view until the returned function is called. It can be opened again. */
  open(): () => void {
    let before = this.sources.view.get();
    const unsubscribe = this.sources.view.subscribe(() => {
      const view = this.sources.view.get();
      if (view.pages !== before.pages || view.channels !== before.channels || view.overlay !== before.overlay) {
        if (this.#keepFrom(view)) this.#publish();
        // What has left the outbox is now only in the stored pages.
        if (countWaiting(view) < countWaiting(before)) this.#scan();
      }
      before = view;
    });
    this.#keepFrom(before);
    this.#scan();
    return () => {
      unsubscribe();
      this.#stopScan?.();
    };
  }

  /** Allowing it again also tries again after a failure. */
  allowServer(isAllowed: boolean): void {
    this.#mayAskServer = isAllowed;
    if (this.#request === 'failed') this.#request = undefined;
    this.#askServer();
  }

  showMore(): void {
    if (!this.state.get().hasMore) return;
    this.#wanted += SEARCH_RESULTS;
    this.#device = 'searching';
    this.#scan();
    this.#askServer();
  }

  #scan(): void {
    this.#stopScan?.();
    const known = new Map(Array.from(this.#found.values(), ({ id, seq }) => [id, seq]));
    // One more than is shown tells whether there are more.
    const scan = { criteria: this.criteria, limit: this.#wanted + 1, known };
    this.#stopScan = this.sources.scanDevice(scan, (findings) => {
      if (!findings) this.#device = 'failed';
      else if (findings.isComplete) this.#device = { count: findings.scannedCount };
      this.#keep(findings ? [...findings.messages, ...findings.revised] : []);
      this.#publish();
    });
  }

  get #needsServer(): boolean {
    return this.#cursor !== null && this.#serverCount < this.#wanted;
  }

  #askServer(): void {
    if (this.#mayAskServer && this.#needsServer && !this.#request) {
      this.#request = 'asking';
      this.sources.askServer(this.search, this.#cursor ?? null).then(
        ({ rows, cursor }) => {
          this.#keep(rows.filter((row) => row.kind === 'message'));
          this.#serverCount += rows.length;
          this.#cursor = cursor;
          this.#request = undefined;
          this.#askServer();
        },
        () => {
          this.#request = 'failed';
          this.#publish();
        },
      );
    }
    this.#publish();
  }

  /** Returns whether any was news. */
  #keep(rows: MessageRow[]): boolean {
    let hasNews = false;
    for (const row of rows) {
      if (row.seq <= (this.#found.get(row.id)?.seq ?? -1)) continue;
      this.#found.set(row.id, row);
      hasNews = true;
    }
    return hasNews;
  }

  /** Takes in what arrives or changes meanwhile. A waiting edit, too, can make a match of a message that is none. */
  #keepFrom({ pages, channels, overlay }: View): boolean {
    const inMemory = [
      ...[...pages.values()].flatMap((page) => page?.messages ?? []),
      ...channels.flatMap(({ latest }) => latest ?? []),
    ];
    const isWanted = (row: MessageRow): boolean =>
      this.#found.has(row.id) ||
      meetsCriteria({ ...row, text: overlay.edits.get(row.id)?.text ?? row.text }, this.criteria);
    return this.#keep(inMemory.filter(isWanted));
  }

  #describe(): SearchState {
    const rows = [...this.#found.values()].sort(newestFirst);
    const serverHasMore = Boolean(this.#cursor) && !this.#needsServer;
    return {
      rows: rows.slice(0, this.#wanted),
      hasMore: rows.length > this.#wanted || serverHasMore,
      device: this.#device,
      server: this.#request ?? (this.#needsServer ? 'needed' : 'done'),
    };
  }

  #publish(): void {
    this.state.set(this.#describe());
  }
}

function countWaiting({ overlay: { sends, edits, deleted } }: View): number {
  return [...sends.values()].reduce((sum, { length }) => sum + length, edits.size + deleted.size);
}
