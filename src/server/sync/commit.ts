import { sql } from 'kysely';
import type { MessageRow, Row } from '@/domain/rows/row';
import { insertRows } from '../db/insert-rows';
import { outageOf } from '../db/outage';
import type { Database, MessageRecord } from '../db/tables';
import type { Services } from '../services';
import { changeOfMessage, fitsOnePage, type Change } from './feed';

type Unsequenced<R> = R extends Row ? Omit<R, 'seq'> : never;

/** A change to any row but a message. */
export interface Publication {
  audience: string;
  row: Unsequenced<Exclude<Row, MessageRow>>;
  operationId?: string;
}

const REPLACING_THE_CHANGE = `on conflict (workspace_id, kind, audience, row_id)
  do update set seq = excluded.seq, data = excluded.data, ended_at = excluded.ended_at`;

/** Work has failed where there was no savepoint to go back to, so the whole transaction has to begin again. */
export class NoWayBack extends Error {}

/** One piece of work in a workspace's write transaction, and the changes it adds to the feed. */
export class Commit {
  /** The operation being applied. Its changes carry this id, so that a live copy can settle it. */
  operationId: string | undefined;
  /** Begun once it has committed. An attempt that is undone takes its additions with it. */
  afterwards = new Set<(services: Services, commit: Commit) => Promise<void>>();
  readonly newMessages: MessageRecord[] = [];
  readonly #published: Change[] = [];

  constructor(
    readonly db: Database,
    readonly workspaceId: string,
    readonly now: number,
    public seq: number,
    /** It sets no savepoints, each of which takes two statements. */
    readonly isHopeful = false,
  ) {}

  /** Replaces the row's previous change. */
  publish(audience: string, row: Publication['row']): Promise<void> {
    return this.publishAll([{ audience, row, operationId: this.operationId }]);
  }

  /** No row may be among them twice. */
  async publishAll(publications: Publication[]): Promise<void> {
    const records = publications.map(({ audience, row: unsequenced, operationId }) => {
      const row = { ...unsequenced, seq: ++this.seq, operationId };
      const data = JSON.stringify(row);
      this.#published.push({ audience, row, characters: data.length });
      const ended_at = row.kind === 'member' && !row.active ? this.now : null;
      return { workspace_id: this.workspaceId, audience, kind: row.kind, row_id: row.id, seq: row.seq, data, ended_at };
    });
    await insertRows(this.db, 'changes', records, REPLACING_THE_CHANGE);
  }

  /** A message's own record is its change in the feed. This gives it the next sequence, and the caller stores it. */
  publishMessage(message: MessageRecord): void {
    message.seq = ++this.seq;
    this.#published.push(changeOfMessage(message, message));
  }

  /** What reading the feed for this commit would give, or null if that takes more than one page. */
  changes(): Change[] | null {
    const characters = this.#published.reduce((sum, change) => sum + change.characters, 0);
    if (!fitsOnePage(this.#published.length, characters)) return null;
    // A message has one audience, and so needs no key made for it.
    const keyOf = ({ row, audience }: Change): string =>
      row.kind === 'message' ? row.id : `${row.kind} ${audience} ${row.id}`;
    const newest = new Map<string, Change>();
    for (const change of this.#published) newest.set(keyOf(change), change);
    return this.#published.filter((change) => newest.get(keyOf(change)) === change);
  }

  /**
   * Undoes all of `work` if it throws, and leaves the rest of the transaction standing.
   * It rejects only if the transaction itself is lost, and then nothing may go on in it.
   */
  async attempt<Result>(work: () => Promise<Result>): Promise<PromiseSettledResult<Result>> {
    if (this.isHopeful) {
      const [outcome] = await Promise.allSettled([work()]);
      if (outcome.status === 'rejected') throw new NoWayBack();
      return outcome;
    }
    const { seq } = this;
    const afterwards = new Set(this.afterwards);
    const [publishedCount, newCount] = [this.#published.length, this.newMessages.length];
    await sql`savepoint attempt`.execute(this.db);
    const [outcome] = await Promise.allSettled([work()]);
    if (outcome.status === 'rejected') {
      // The work is not to blame, and later work must not overtake it (G3).
      if (outageOf(outcome.reason)) throw outcome.reason;
      await sql`rollback to savepoint attempt`.execute(this.db).catch((cause: unknown) => {
        throw new Error('The transaction was lost.', { cause: outcome.reason ?? cause });
      });
      Object.assign(this, { seq, afterwards });
      this.#published.length = publishedCount;
      this.newMessages.length = newCount;
    }
    await sql`release savepoint attempt`.execute(this.db);
    return outcome;
  }
}
