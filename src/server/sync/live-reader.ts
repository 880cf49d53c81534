import type { Head, LiveEvent } from '@/domain/protocol';
import type { Session } from '../accounts/sessions';
import { audience, audiencesOf } from './audience';
import { EventQueue } from './event-queue';
import type { Change } from './feed';

function roughSizeOf({ feed }: LiveEvent): number {
  return (feed?.rows ?? []).reduce((sum, row) => sum + 500 + (row.kind === 'message' ? row.text.length : 0), 500);
}

/** One subscription: who reads, what they may see, and the cursor last sent to them. */
export class LiveReader {
  readonly events: EventQueue<LiveEvent>;
  readonly #audiences: Set<string>;
  #sentCursor: number;

  constructor(
    readonly session: Session,
    start: { channelIds: string[]; cursor: number },
    onEnd: () => void,
  ) {
    this.events = new EventQueue(roughSizeOf, onEnd);
    this.#audiences = new Set(audiencesOf(session.userId, start.channelIds));
    this.#sentCursor = start.cursor;
  }

  isIn(channelId: string): boolean {
    return this.#audiences.has(audience.channel(channelId));
  }

  hearsAny(audiences: string[]): boolean {
    return audiences.some((name) => this.#audiences.has(name));
  }

  offer(changes: Change[], cursor: number, head: Head): void {
    const fresh = changes.filter(({ row }) => row.seq > this.#sentCursor);
    // Memberships first, so that a removal already hides the changes it came with.
    for (const { row, audience: readers } of fresh) {
      if (row.kind !== 'membership' || !this.#audiences.has(readers)) continue;
      if (row.active) this.#audiences.add(audience.channel(row.id));
      else this.#audiences.delete(audience.channel(row.id));
    }
    const rows = fresh.filter((change) => this.#audiences.has(change.audience)).map(({ row }) => row);
    if (rows.length === 0) return;
    this.events.push({ feed: { head, previous: this.#sentCursor, cursor, rows } });
    this.#sentCursor = cursor;
  }

  /** Also moves the reader's cursor over commits that it cannot see. */
  beat(head: Head, connections?: LiveEvent['connections']): void {
    this.events.push({ feed: { head, previous: this.#sentCursor, cursor: head.seq, rows: [] }, connections });
    this.#sentCursor = head.seq;
  }
}
