import { CodedError } from '@/domain/validation/errors';
import type { Database } from '../db/tables';
import type { Commit } from '../sync/commits/commit';

/** By the id of each account that was merged, or is being merged, that of the account which stands for it. */
export async function findSuccessors(db: Database, workspaceId: string): Promise<Map<string, string>> {
  const merges = db.selectFrom('merges').select(['user_id', 'into_id']).where('workspace_id', '=', workspaceId);
  return new Map((await merges.execute()).map(({ user_id, into_id }) => [user_id, into_id]));
}

/** For work that would write into channels which a merge has already gone through. */
export async function requireNoMerge({ db, workspaceId }: Commit): Promise<void> {
  const merges = db.selectFrom('merges').select('user_id').where('workspace_id', '=', workspaceId);
  if (await merges.where('progress', 'is not', null).executeTakeFirst())
    throw new CodedError('BAD_USER_INPUT', 'refusal.mergeRunning');
}
