import { HEARTBEAT_INTERVAL, SLOW_HEARTBEAT_INTERVAL, type Head } from '@/domain/protocol/operations';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import { audience, audiencesOf } from '../feed/audience';
import type { Change } from '../feed/feed';
import type { Viewer } from '../feed/viewer';
import { EventStream } from './event-stream';
import type { ReaderIndex } from './reader-index';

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
}

/** One subscription: who reads, what they may see, and the cursor last sent to them. */
export class LiveReader {
  readonly events: EventStream<LiveEvent>;
  readonly #audiences = new Set<string>();
  #sentCursor: number;
  #timeSinceBeat = 0;

  constructor(
    readonly session: LiveSession,
    private readonly options: LiveOptions,
    start: { channelIds: string[]; cursor: number },
    private readonly index: ReaderIndex<LiveReader>,
    onEnd: () => void,
  ) {
    this.events = new EventStream(() => {
      for (const name of this.#audiences) this.#hear(name, false);
      onEnd();
    });
    for (const name of audiencesOf(session.userId, start.channelIds)) this.#hear(name, true);
    this.#sentCursor = start.cursor;
  }

  offer({ changes, cursor, head }: { changes: Change[]; cursor: number; head: Head }, pages: SharedPages): void {
    const fresh = changes.filter(({ row }) => row.seq > this.#sentCursor);
    // Memberships first, so that a removal already hides the changes it came with.
    for (const { row, audience: readers } of fresh) {
      if (row.kind === 'membership' && this.#audiences.has(readers)) this.#hear(audience.channel(row.id), row.active);
    }
    const rows = fresh.filter((change) => this.#audiences.has(change.audience)).map(({ row }) => row);
    if (rows.length === 0) return;
    const maxRows = this.options.maxRows ?? Infinity;
    const page = rows.length > maxRows ? { previous: cursor, rows: [] } : { previous: this.#sentCursor, rows };
    const key = `${page.previous} ${page.rows.map(({ seq }) => seq).join()}`;
    const event = pages.get(key) ?? { feed: { head, cursor, ...page } };
    pages.set(key, event);
    this.events.push(event);
    this.#sentCursor = cursor;
  }

  /** For each of the room's beats. */
  beatIfDue(head: Head): void {
    this.#timeSinceBeat += HEARTBEAT_INTERVAL;
    if (!this.options.slowHeartbeat || this.#timeSinceBeat >= SLOW_HEARTBEAT_INTERVAL) this.beat(head);
  }

  /** Also moves the reader's cursor over commits that it cannot see. */
  beat(head: Head, connections?: LiveEvent['connections']): void {
    this.events.push({ feed: { head, previous: this.#sentCursor, cursor: head.seq, rows: [] }, connections });
    this.#sentCursor = head.seq;
    this.#timeSinceBeat = 0;
  }

  #hear(name: string, hears: boolean): void {
    if (hears) this.#audiences.add(name);
    else this.#audiences.delete(name);
    this.index.set(name, this, hears);
  }
}
