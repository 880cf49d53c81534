import { sql } from 'kysely';
import type { Row } from '@/domain/rows';
import { insertRows } from '../db/insert-rows';
import type { Database, Tables } from '../db/tables';
import type { Services } from '../services';
import { fitsOnePage, type Change } from './feed';

const REPLACING_THE_PREVIOUS = `on conflict (workspace_id, kind, audience, row_id)
  do update set seq = excluded.seq, data = excluded.data, ended_at = excluded.ended_at`;

type Unsequenced<R> = R extends Row ? Omit<R, 'seq'> : never;

interface Publication {
  audience: string;
  row: Unsequenced<Row>;
  operationId: string | undefined;
}

/** One piece of work in a workspace's write transaction, and the changes it adds to the feed. */
export class Commit {
  /** The operation being applied. Its changes carry this id, so that a live copy can settle it. */
  operationId: string | undefined;
  /** Begun once it has committed. An attempt that is undone takes its additions with it. */
  afterwards = new Set<(services: Services) => Promise<void>>();
  readonly #published: (Change & { characters: number })[] = [];

  constructor(
    readonly db: Database,
    readonly workspaceId: string,
    readonly now: number,
    public seq: number,
  ) {}

  /** Replaces the row's previous change, and returns its new sequence. */
  async publish(audience: string, row: Unsequenced<Row>): Promise<number> {
    await this.publishAll([{ audience, row, operationId: this.operationId }]);
    return this.seq;
  }

  /** The rows, which must differ, take the next sequences in order. */
  async publishAll(publications: Publication[]): Promise<void> {
    const changes = publications.map(({ audience, row, operationId }): Tables['changes'] => {
      const seq = ++this.seq;
      const sequenced = Object.assign({}, row, { seq, operationId }) as Row;
      const data = JSON.stringify(sequenced);
      this.#published.push({ audience, row: sequenced, characters: data.length });
      const isTombstone = (row.kind === 'message' && row.deleted) || (row.kind === 'member' && !row.active);
      return {
        workspace_id: this.workspaceId,
        seq,
        audience,
        kind: row.kind,
        row_id: row.id,
        data,
        ended_at: isTombstone ? this.now : null,
      };
    });
    await insertRows(this.db, 'changes', changes, REPLACING_THE_PREVIOUS);
  }

  /** What reading the feed for this commit would give, or null if that takes more than one page. */
  changes(): Change[] | null {
    const characters = this.#published.reduce((sum, change) => sum + change.characters, 0);
    if (!fitsOnePage(this.#published.length, characters)) return null;
    const newest = new Map(
      this.#published.map((change) => [`${change.row.kind} ${change.audience} ${change.row.id}`, change]),
    );
    return [...newest.values()].sort((first, second) => first.row.seq - second.row.seq);
  }

  /**
   * Undoes all of `work` if it throws, and leaves the rest of the transaction standing.
   * It rejects only if the transaction itself is lost, and then nothing may go on in it.
   */
  async attempt<Result>(work: () => Promise<Result>): Promise<PromiseSettledResult<Result>> {
    const { seq } = this;
    const afterwards = new Set(this.afterwards);
    const publishedCount = this.#published.length;
    await sql`savepoint attempt`.execute(this.db);
    const [outcome] = await Promise.allSettled([work()]);
    if (outcome.status === 'rejected') {
      await sql`rollback to savepoint attempt`.execute(this.db).catch((cause: unknown) => {
        throw new Error('The transaction was lost.', { cause: outcome.reason ?? cause });
      });
      Object.assign(this, { seq, afterwards });
      this.#published.length = publishedCount;
    }
    await sql`release savepoint attempt`.execute(this.db);
    return outcome;
  }
}
