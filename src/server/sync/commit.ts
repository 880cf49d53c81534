import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import type { Head } from '@/domain/protocol';
import type { Row } from '@/domain/rows';
import type { Database, MessageRecord } from '../db/tables';
import type { Services } from '../services';

type Unsequenced<R> = R extends Row ? Omit<R, 'seq'> : never;

/** One write transaction in one workspace, and the changes it adds to the feed. */
export class Commit {
  /** The operation being applied. Its changes carry this id, so that a live copy can settle it. */
  operationId: string | undefined;
  /** Begun once it has committed. A savepoint that is undone takes its additions with it. */
  afterwards = new Set<(services: Services) => Promise<void>>();

  /** For the notifications that follow it. */
  readonly sentMessages: MessageRecord[] = [];

  constructor(
    readonly db: Database,
    readonly workspaceId: string,
    readonly now: number,
    public seq: number,
  ) {}

  /** Replaces the row's previous change, and returns its new sequence. */
  async publish(audience: string, row: Unsequenced<Row>): Promise<number> {
    const seq = ++this.seq;
    const data = JSON.stringify({ ...row, seq, operationId: this.operationId });
    const isTombstone = (row.kind === 'message' && row.deleted) || (row.kind === 'member' && !row.active);
    const state = { seq, data, ended_at: isTombstone ? this.now : null };
    await this.db
      .insertInto('changes')
      .values({ workspace_id: this.workspaceId, audience, kind: row.kind, row_id: row.id, ...state })
      .onConflict((conflict) => conflict.columns(['workspace_id', 'kind', 'audience', 'row_id']).doUpdateSet(state))
      .execute();
    return seq;
  }

  /** Undoes all of `work` if it throws, and leaves the rest of the commit standing. */
  async atomically(work: () => Promise<void>): Promise<void> {
    const { seq } = this;
    const afterwards = new Set(this.afterwards);
    await sql`savepoint operation`.execute(this.db);
    try {
      await work();
    } catch (error) {
      await sql`rollback to savepoint operation`.execute(this.db);
      Object.assign(this, { seq, afterwards });
      throw error;
    } finally {
      await sql`release savepoint operation`.execute(this.db);
    }
  }

  /** Gives the changes so far a commit id and makes them the workspace's head. */
  async seal(): Promise<Head> {
    const commitId = randomBytes(12).toString('base64url');
    await this.db
      .insertInto('commits')
      .values({ workspace_id: this.workspaceId, id: commitId, created_at: this.now })
      .execute();
    await this.db
      .updateTable('workspaces')
      .set({ seq: this.seq, commit_id: commitId })
      .where('id', '=', this.workspaceId)
      .execute();
    return { seq: this.seq, commitId };
  }
}

export async function commitTo<Result>(
  services: Services,
  workspaceId: string,
  work: (commit: Commit) => Promise<Result>,
): Promise<{ result: Result; head: Head }> {
  const committed = await services.db.transaction().execute(async (db) => {
    // Writing the counter's row first locks it, which makes feed order commit order.
    const before = await db
      .updateTable('workspaces')
      .set((row) => ({ seq: row.ref('seq') }))
      .where('id', '=', workspaceId)
      .returning(['seq', 'commit_id as commitId'])
      .executeTakeFirstOrThrow();
    const commit = new Commit(db, workspaceId, services.now(), before.seq);
    const result = await work(commit);
    return { result, afterwards: commit.afterwards, head: commit.seq === before.seq ? before : await commit.seal() };
  });
  services.hub.wake(workspaceId);
  for (const work of committed.afterwards) services.background.run(work(services));
  return committed;
}
