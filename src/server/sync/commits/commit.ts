import { sql } from 'kysely';
import type { KeyedRow } from '@/domain/rows/row';
import { hasEnded, lapseOf } from '@/domain/rows/scope';
import { insertRows } from '../../db/insert-rows';
import { outageOf } from '../../db/outage';
import type { Database, MessageRecord } from '../../db/tables';
import { audience, audienceOf, type AddressedRow } from '../feed/audience';
import { changeOfMessage, supersede, type Change } from '../feed/change';
import { fitsOnePage } from '../feed/feed';

/** A change to any row but a message. */
export type Publication = AddressedRow & {
  /** Publishes a removal in the row's stead. The row, as it was, only says who hears of that. */
  isRemoved?: boolean;
  /** Only a read mark or someone's presence has changed, which a metered device does without. */
  isMinor?: boolean;
  /** For a minor change in a crowd. A lean reader does without it too, and asks for what it shows. */
  isOnRequest?: boolean;
  /** It is this guest's copy of a row of the workspace. */
  guestId?: string;
};

export interface WriteContext {
  commit: Commit;
  /** The operation being applied, if any. Its changes carry this id, so that a live copy can settle it. */
  operationId?: string;
}

/** Names one kind of event, and gives its type. Work emits events, and `Committer.on` hears them once they are committed. */
export type Topic<Event> = symbol & { readonly event?: Event };

/** Each publication to the workspace, and each of a member but a read mark. What guests see follows from these. */
export const directoryChanges: Topic<Publication> = Symbol('directory changes');

const REPLACING_THE_CHANGE = `on conflict (workspace_id, kind, audience, row_id)
  do update set seq = excluded.seq, data = excluded.data, ended_at = excluded.ended_at`;
const KEEPING_THE_LAST_MAJOR = `, minor_seq = excluded.minor_seq, on_request_seq = excluded.on_request_seq,
  major_seq = case when changes.minor_seq = changes.seq then changes.major_seq else changes.seq end`;

/** A workspace's write transaction, and the changes that it adds to the feed. */
export class Commit {
  readonly #published: Change[] = [];
  readonly #events: { topic: symbol; event: unknown }[] = [];

  constructor(
    readonly db: Database,
    readonly workspaceId: string,
    readonly now: number,
    public seq: number,
  ) {}

  /** Replaces each row's previous change. No row may be among them twice. */
  async publishAll(publications: (Publication & Pick<WriteContext, 'operationId'>)[]): Promise<void> {
    // Commands write to the databases of earlier releases too, which have no columns for these.
    const hasMinor = publications.some(({ isMinor }) => isMinor);
    const mayLapse = publications.some(({ row }) => 'lapsesAt' in row);
    const records = publications.map((publication) => {
      const { kind, id } = publication.row;
      const stamp = { seq: ++this.seq, operationId: publication.operationId };
      const row: KeyedRow = publication.isRemoved
        ? { kind: 'removal', of: kind, id, ...stamp }
        : { ...publication.row, ...stamp };
      const to = publication.guestId ? audience.guest(publication.guestId) : audienceOf(publication);
      const data = JSON.stringify(row);
      if (to === audience.workspace || (kind === 'member' && !publication.isMinor))
        this.emit(directoryChanges, publication);
      // Those who are handed this commit have been handed all before it.
      const onRequest = publication.isOnRequest ? { since: 0 } : undefined;
      this.#published.push({ audience: to, row, characters: data.length, minor: onRequest });
      const times = { ended_at: hasEnded(row) ? this.now : null, ...(mayLapse && { lapses_at: lapseOf(row) }) };
      const minor = hasMinor && {
        minor_seq: publication.isMinor ? row.seq : null,
        on_request_seq: onRequest ? row.seq : null,
        major_seq: row.seq,
      };
      return { workspace_id: this.workspaceId, audience: to, kind, row_id: id, seq: row.seq, data, ...times, ...minor };
    });
    const lapsing = mayLapse ? ', lapses_at = excluded.lapses_at' : '';
    const onConflict = REPLACING_THE_CHANGE + lapsing + (hasMinor ? KEEPING_THE_LAST_MAJOR : '');
    await insertRows(this.db, 'changes', records, onConflict);
  }

  /** A message's own record is its change in the feed. This gives it the next sequence, and the caller stores it. */
  publishMessage(message: MessageRecord): void {
    message.seq = ++this.seq;
    this.#published.push(changeOfMessage(message));
  }

  /** What reading the feed for this commit would give, or null if that takes more than one page. */
  changes(): Change[] | null {
    const characters = this.#published.reduce((sum, change) => sum + change.characters, 0);
    if (!fitsOnePage(this.#published.length, characters)) return null;
    const newest = new Map<string, Change>();
    for (const change of this.#published) supersede(newest, change);
    return [...newest.values()];
  }

  emit<Event>(topic: Topic<Event>, event: Event): void {
    this.#events.push({ topic, event });
  }

  eventsOf<Event>(wanted: Topic<Event>): Event[] {
    return this.#events.filter(({ topic }) => topic === wanted).map(({ event }) => event as Event);
  }

  /**
   * Undoes all of `work` if it throws, its changes and events too, and leaves the rest of the transaction standing.
   * It rejects only if the transaction itself is lost, and then nothing may go on in it.
   */
  async attempt<Result>(work: () => Promise<Result>): Promise<PromiseSettledResult<Result>> {
    const [seq, publishedCount, eventCount] = [this.seq, this.#published.length, this.#events.length];
    await sql`savepoint attempt`.execute(this.db);
    const [outcome] = await Promise.allSettled([work()]);
    if (outcome.status === 'rejected') {
      // The work is not to blame, and later work must not overtake it (G3).
      if (outageOf(outcome.reason)) throw outcome.reason;
      await sql`rollback to savepoint attempt`.execute(this.db).catch((cause: unknown) => {
        throw new Error('The transaction was lost.', { cause: outcome.reason ?? cause });
      });
      this.seq = seq;
      this.#published.length = publishedCount;
      this.#events.length = eventCount;
    }
    await sql`release savepoint attempt`.execute(this.db);
    return outcome;
  }
}

export function publish(
  { commit, operationId }: WriteContext,
  publications: Publication | Publication[],
): Promise<void> {
  return commit.publishAll([publications].flat().map((publication) => ({ ...publication, operationId })));
}
