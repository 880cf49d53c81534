import { HEARTBEAT_INTERVAL, SLOW_HEARTBEAT_INTERVAL, type Head } from '@/domain/protocol/operations';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import { audience, audiencesOf } from '../feed/audience';
import { rowsFor } from '../feed/change';
import type { Viewer } from '../feed/viewer';
import { EventStream } from './event-stream';
import type { ReaderIndex } from './reader-index';
import type { UnsentChanges } from './unsent-changes';

export interface LiveSession extends Viewer {
  id: string;
}

/** The events made for one offer. Readers who get the same page get the same object, which is serialised only once. */
export type SharedPages = Map<string, LiveEvent>;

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
  readonly #audiences = new Set<string>();
  readonly #ownAudience: ReadonlySet<string>;
  #sentCursor: number;
  #timeSinceBeat = 0;

  constructor(
    readonly session: LiveSession,
    readonly options: LiveOptions,
    start: { channelIds: string[]; cursor: number },
    private readonly index: ReaderIndex<LiveReader>,
    onEnd: () => void,
  ) {
    this.events = new EventStream(() => {
      for (const name of this.#audiences) this.#hear(name, false);
      onEnd();
    });
    for (const name of audiencesOf(session.userId, start.channelIds)) this.#hear(name, true);
    this.#ownAudience = new Set([audience.user(session.userId)]);
    this.#sentCursor = start.cursor;
  }

  /** Sends all that it has yet to get of these changes, which reach up to `cursor`. Returns about how many characters. */
  offer(unsent: UnsentChanges, { cursor, head }: { cursor: number; head: Head }, pages: SharedPages): number {
    const previous = this.#sentCursor;
    // Memberships first, so that a removal already hides the changes it came with.
    for (const { row } of unsent.after(previous, this.#ownAudience)) {
      if (row.kind === 'membership') this.#hear(audience.channel(row.id), row.active);
    }
    const changes = unsent.after(previous, this.#audiences);
    const { isLean, maxRows } = this.options;
    const key = `${isLean} ${maxRows} ${previous} ${changes.map(({ row }) => row.seq).join()}`;
    let event = pages.get(key);
    if (!event) {
      const rows = rowsFor(changes, isLean ? previous : undefined);
      if (rows.length === 0) return 0;
      const page = rows.length > (maxRows ?? Infinity) ? { previous: cursor, rows: [] } : { previous, rows };
      pages.set(key, (event = { feed: { head, cursor, ...page } }));
    }
    this.events.push(event);
    this.#sentCursor = cursor;
    return changes.reduce((sum, { characters, minor }) => sum + (isLean && minor ? 0 : characters), 0);
  }

  /** For each of the room's beats. */
  beatIfDue(head: Head): void {
    this.#timeSinceBeat += HEARTBEAT_INTERVAL;
    if (!this.options.slowHeartbeat || this.#timeSinceBeat >= SLOW_HEARTBEAT_INTERVAL) this.beat(head);
  }

  /** Also moves the reader's cursor over commits that it cannot see. */
  beat(head: Head, greeting?: Pick<LiveEvent, 'connections' | 'people'>): void {
    this.events.push({ feed: { head, previous: this.#sentCursor, cursor: head.seq, rows: [] }, ...greeting });
    this.#sentCursor = head.seq;
    this.#timeSinceBeat = 0;
  }

  #hear(name: string, hears: boolean): void {
    if (hears) this.#audiences.add(name);
    else this.#audiences.delete(name);
    this.index.set(name, this, hears);
    if (!this.options.isLean) this.index.set(olderAppsIn(name), this, hears);
  }
}
