import { isOneOf } from '../db/dialects';
import { releaseFiles } from '../files/attaching';
import { usedByRecord } from '../files/used-by';
import type { Commit } from '../sync/commits/commit';

/** Removes all that the record holds of these messages, standing or deleted. Their kept files are swept after the commit. */
export async function forgetRecord(commit: Commit, messageIds: string[]): Promise<void> {
  if (messageIds.length === 0) return;
  const { db, workspaceId } = commit;
  for (const table of ['kept_wordings', 'kept_deletions', 'kept_roll_calls', 'kept_answers'] as const)
    await db
      .deleteFrom(table)
      .where('workspace_id', '=', workspaceId)
      .where(isOneOf(db, 'message_id', messageIds))
      .execute();
  await releaseFiles(commit, messageIds.map(usedByRecord));
}
