import { HEARTBEAT_INTERVAL, SLOW_HEARTBEAT_INTERVAL, type Head } from '@/domain/protocol/operations';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import { audience, audiencesOf, type Reader } from '../feed/audience';
import { rowsFor, type Change } from '../feed/change';
import type { Viewer } from '../feed/viewer';
import { EventStream } from './event-stream';
import type { ReaderIndex } from './reader-index';
import type { UnsentChanges } from './unsent-changes';

export interface LiveSession extends Viewer {
  id: string;
}

/** The events made for one offer. Readers who get the same page get the same object, which is serialised only once. */
export type SharedPages = Map<string, Page>;

interface Page {
  /** Absent if the reader needs none of the changes. */
  event?: LiveEvent;
  /** About as many as it takes to send. */
  characters: number;
}

/** How far the room has taken the feed, and the head at that time. */
export interface Reach {
  cursor: number;
  head: Head;
}

/** How a subscriber keeps what it is sent small. */
export interface LiveOptions {
  maxRows?: number | null;
  connectedDigest?: number | null;
  slowHeartbeat?: boolean | null;
  isLean: boolean;
  /** Stands for the socket, by which a later request finds this subscription. */
  socket?: object;
}

/** Those of an audience who are sent even what lean readers get only on request. */
export const olderAppsIn = (name: string): string => `older ${name}`;

/** One subscription: who reads, what they may see, and the cursor last sent to them. */
export class LiveReader {
  readonly events: EventStream<LiveEvent>;
  readonly directory: string;
  readonly #audiences = new Set<string>();
  #sentCursor: number;
  #silence = 0;

  constructor(
    readonly session: LiveSession,
    readonly options: LiveOptions,
    start: Reader & { cursor: number },
    private readonly index: ReaderIndex<LiveReader>,
    onEnd: () => void,
  ) {
    this.events = new EventStream(() => {
      for (const name of this.#audiences) this.#hear(name, false);
      onEnd();
    });
    this.directory = start.directory;
    for (const name of audiencesOf(start)) this.#hear(name, true);
    this.#sentCursor = start.cursor;
  }

  hears(name: string): boolean {
    return this.#audiences.has(name);
  }

  /** Sends all that it has yet to get of these changes. Returns about how many characters. */
  offer(unsent: UnsentChanges, reach: Reach, pages: SharedPages): number {
    const [previous, own] = [this.#sentCursor, audience.user(this.session.userId)];
    // It may have left while it waited for its part of a round.
    if (!this.hears(own)) return 0;
    // Memberships first, so that a removal already hides the changes it came with.
    for (const { row } of unsent.after(previous, [own])) {
      if (row.kind === 'membership') this.#hear(audience.channel(row.id), row.active);
    }
    const audiences = unsent.audiencesAfter(previous, this.#audiences);
    const key = `${this.options.isLean} ${this.options.maxRows} ${previous} ${audiences.join()}`;
    const page = pages.get(key) ?? this.#pageOf(unsent.after(previous, audiences), reach);
    pages.set(key, page);
    if (page.event) this.#send(page.event, reach.cursor);
    return page.characters;
  }

  /** Counts one of the room's beats. Any page shows that the socket works, so a slow heartbeat only ends a silence. */
  isDueForBeat(): boolean {
    this.#silence += HEARTBEAT_INTERVAL;
    return !this.options.slowHeartbeat || this.#silence >= SLOW_HEARTBEAT_INTERVAL;
  }

  /** Also moves the reader's cursor over commits that it cannot see. */
  beat(head: Head, greeting?: Pick<LiveEvent, 'connections' | 'people'>): void {
    this.#send({ feed: { head, previous: this.#sentCursor, cursor: head.seq, rows: [] }, ...greeting }, head.seq);
  }

  #pageOf(changes: Change[], { cursor, head }: Reach): Page {
    const { isLean, maxRows } = this.options;
    const previous = this.#sentCursor;
    const rows = rowsFor(changes, isLean ? previous : undefined);
    if (rows.length === 0) return { characters: 0 };
    if (rows.length > (maxRows ?? Infinity))
      return { event: { feed: { head, cursor, previous: cursor, rows: [] } }, characters: 0 };
    return {
      event: { feed: { head, cursor, previous, rows } },
      characters: changes.reduce((sum, { characters, minor }) => sum + (isLean && minor ? 0 : characters), 0),
    };
  }

  #send(event: LiveEvent, cursor: number): void {
    this.events.push(event);
    this.#sentCursor = cursor;
    this.#silence = 0;
  }

  #hear(name: string, hears: boolean): void {
    if (hears) this.#audiences.add(name);
    else this.#audiences.delete(name);
    this.index.set(name, this, hears);
    if (!this.options.isLean) this.index.set(olderAppsIn(name), this, hears);
  }
}
