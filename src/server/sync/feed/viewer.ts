import type { Database } from '../../db/tables';

/** Who reads or writes. */
export interface Viewer {
  userId: string;
  workspaceId: string;
}

/** The channels whose rows that person may see. */
export async function joinedChannelIds(db: Database, userId: string): Promise<string[]> {
  const joined = db
    .selectFrom('memberships')
    .select('channel_id')
    .where('user_id', '=', userId)
    .where('active', '=', 1);
  return (await joined.execute()).map(({ channel_id }) => channel_id);
}
