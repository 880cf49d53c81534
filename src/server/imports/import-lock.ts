import { hostname } from 'node:os';
import { v7 as uuidv7 } from 'uuid';
import { CodedError } from '@/domain/validation/errors';
import type { ImportLockRecord } from '../db/import-tables';
import { hasRunOut, LEASE_TIME } from '../messages/import-lease';
import { requireNoMerge } from '../people/merged';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';

// A row, since a command shares no other lock with a server on SQLite. Each commit checks it, so taking it over is safe.

export class ImportIsRunning extends CodedError {
  constructor() {
    super('CONFLICT', 'refusal.importRunning');
  }
}

/** Does `work` in a commit, unless another import has taken the workspace over. */
export type LockedCommit = <Result>(
  work: (commit: Commit, isOutOfTime: () => boolean) => Promise<Result>,
) => Promise<Result>;

/** An import that was killed on this machine can be run again at once. */
function hasDied({ host, pid }: ImportLockRecord): boolean {
  try {
    if (host === hostname()) process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as { code?: string }).code === 'ESRCH';
  }
}

export async function requireNoImport({ db, workspaceId, now }: Commit): Promise<void> {
  const lock = await db
    .selectFrom('import_locks')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .executeTakeFirst();
  if (lock && !hasRunOut(lock.held_until, now) && !hasDied(lock)) throw new ImportIsRunning();
}

export async function withImportLock<Result>(
  { db, committer }: Pick<CoreServices, 'db' | 'committer'>,
  workspaceId: string,
  work: (inCommit: LockedCommit) => Promise<Result>,
): Promise<Result> {
  const own = { workspace_id: workspaceId, run_id: uuidv7() };
  await committer.commit(workspaceId, async (commit) => {
    await requireNoImport(commit);
    await requireNoMerge(commit);
    const lock = { ...own, host: hostname(), pid: process.pid, held_until: commit.now + LEASE_TIME };
    await commit.db
      .insertInto('import_locks')
      .values(lock)
      .onConflict((conflict) => conflict.column('workspace_id').doUpdateSet(lock))
      .execute();
  });
  const inCommit: LockedCommit = async (step) => {
    const { result } = await committer.commit(workspaceId, async (commit, isOutOfTime) => {
      const { numUpdatedRows } = await commit.db
        .updateTable('import_locks')
        .set({ held_until: commit.now + LEASE_TIME })
        .where((lock) => lock.and(own))
        .executeTakeFirstOrThrow();
      if (!numUpdatedRows) throw new ImportIsRunning();
      return step(commit, isOutOfTime);
    });
    return result;
  };
  // Checking and downloading commit nothing. If this fails, so does the next commit of the work.
  const renewing = setInterval(() => void inCommit(() => Promise.resolve()).catch(() => undefined), LEASE_TIME / 5);
  try {
    return await work(inCommit);
  } finally {
    clearInterval(renewing);
    await db
      .deleteFrom('import_locks')
      .where((lock) => lock.and(own))
      .execute();
  }
}
