import { isGuest } from '@/domain/workspace/roles';
import type { Database } from '../../db/tables';
import { audience, type Reader } from './audience';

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

export async function viewsAsGuest(db: Database, userId: string): Promise<boolean> {
  return isGuest((await db.selectFrom('users').select('role').where('id', '=', userId).executeTakeFirst())?.role);
}

export async function directoryOf(db: Database, userId: string): Promise<string> {
  return (await viewsAsGuest(db, userId)) ? audience.guest(userId) : audience.workspace;
}

export async function readerOf(db: Database, userId: string): Promise<Reader> {
  return { userId, directory: await directoryOf(db, userId), channelIds: await joinedChannelIds(db, userId) };
}
