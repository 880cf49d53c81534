import type { Database } from '../db/tables';

/** By source key, the account that an earlier import has settled on. */
export async function readSettledPeople(db: Database, workspaceId: string): Promise<Map<string, string>> {
  const settled = await db.selectFrom('import_people').selectAll().where('workspace_id', '=', workspaceId).execute();
  return new Map(settled.map(({ source_key, user_id }) => [source_key, user_id]));
}
