import { limits } from '@/domain/validation/limits';
import { publish, type Commit } from '../sync/commits/commit';
import { readWorkspaceRow } from '../sync/feed/feed';

/** Marks the workspace as large once it has a crowd of active people. It stays so, since devices' rows may be behind. */
export async function noteGrowth(commit: Commit): Promise<void> {
  const { db, workspaceId } = commit;
  // Commands write to the databases of earlier releases too, which lack the column.
  const workspace = await db.selectFrom('workspaces').selectAll().where('id', '=', workspaceId).executeTakeFirst();
  if (workspace?.large !== 0) return;
  const oneTooMany = await db
    .selectFrom('users')
    .select('id')
    .where((user) => user.and({ workspace_id: workspaceId, kind: 'person', active: 1 }))
    .limit(1)
    .offset(limits.crowd)
    .executeTakeFirst();
  if (!oneTooMany) return;
  await db.updateTable('workspaces').set({ large: 1 }).where('id', '=', workspaceId).execute();
  const published = await readWorkspaceRow(db, workspaceId);
  if (published) await publish({ commit }, { row: { ...published, large: true } });
}
