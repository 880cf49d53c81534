import type { Database } from '../../db/tables';

/** Whether it has ever had more people than `limits.crowd`. */
export async function isLargeWorkspace(db: Database, workspaceId: string): Promise<boolean> {
  const workspace = await db.selectFrom('workspaces').select('large').where('id', '=', workspaceId).executeTakeFirst();
  return workspace?.large === 1;
}
