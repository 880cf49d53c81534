import type { SelectQueryBuilder } from 'kysely';
import type { Database, Tables } from '../db/tables';

export function membersOf(
  { db, workspaceId }: { db: Database; workspaceId: string },
  channelId: string,
): SelectQueryBuilder<Tables, 'memberships', object> {
  return db
    .selectFrom('memberships')
    .where('memberships.workspace_id', '=', workspaceId)
    .where('channel_id', '=', channelId)
    .where('memberships.active', '=', 1);
}
