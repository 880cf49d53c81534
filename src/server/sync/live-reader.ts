import type { Head } from '@/domain/protocol/operations';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { Session } from '../accounts/sessions';
import { audience, audiencesOf } from './audience';
import { EventStream } from './event-stream';
import type { Change } from './feed';
import type { ReaderIndex } from './reader-index';

/** One subscription: who reads, what they may see, and the cursor last sent to them. */
export class LiveReader {
  readonly events: EventStream<LiveEvent>;
  readonly #audiences = new Set<string>();
  #sentCursor: number;

  constructor(
    readonly session: Session,
    private readonly maxRows: number,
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

  offer(changes: Change[], cursor: number, head: Head): void {
    const fresh = changes.filter(({ row }) => row.seq > this.#sentCursor);
    // Memberships first, so that a removal already hides the changes it came with.
    for (const { row, audience: readers } of fresh) {
      if (row.kind === 'membership' && this.#audiences.has(readers)) this.#hear(audience.channel(row.id), row.active);
    }
    const rows = fresh.filter((change) => this.#audiences.has(change.audience)).map(({ row }) => row);
    if (rows.length === 0) return;
    const page = rows.length > this.maxRows ? { previous: cursor, rows: [] } : { previous: this.#sentCursor, rows };
    this.events.push({ feed: { head, cursor, ...page } });
    this.#sentCursor = cursor;
  }

  /** Also moves the reader's cursor over commits that it cannot see. */
  beat(head: Head, connections?: LiveEvent['connections']): void {
    this.events.push({ feed: { head, previous: this.#sentCursor, cursor: head.seq, rows: [] }, connections });
    this.#sentCursor = head.seq;
  }

  #hear(name: string, hears: boolean): void {
    if (hears) this.#audiences.add(name);
    else this.#audiences.delete(name);
    this.index.set(name, this, hears);
  }
}
