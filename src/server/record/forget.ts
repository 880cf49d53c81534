import { isOneOf } from '../db/dialects';
import { filesReleased } from '../files/attaching';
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
  const { numUpdatedRows } = await db
    .updateTable('files')
    .set({ used_by: null, touched_at: 0 })
    .where(isOneOf(db, 'used_by', messageIds.map(usedByRecord)))
    .where('workspace_id', '=', workspaceId)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0) commit.emit(filesReleased, undefined);
}
