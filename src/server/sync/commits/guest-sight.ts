import { groupBy } from '@/domain/primitives/group-by';
import { isOneOf } from '../../db/dialects';
import { parseAuthorIds } from './channel-authors';
import type { Commit } from './commit';

/** What one guest may see. */
export interface Sight {
  channelIds: Set<string>;
  /** The guest, and whoever is in one of those channels. */
  memberIds: Set<string>;
  /** Whoever has written in one. Those of them who have left are seen by name alone. */
  authorIds: Set<string>;
}

/** Those of these channels that any of the guests is in. */
export async function findWithGuests({ db }: Commit, guestIds: string[], channelIds: string[]): Promise<string[]> {
  if (channelIds.length === 0) return [];
  const joined = await db
    .selectFrom('memberships')
    .select('channel_id')
    .where(isOneOf(db, 'user_id', guestIds))
    .where(isOneOf(db, 'channel_id', channelIds))
    .where('active', '=', 1)
    .execute();
  return joined.map(({ channel_id }) => channel_id);
}

/** By guest. With `among`, it looks for no other members than those. */
export async function readSights(
  { db, workspaceId }: Commit,
  guestIds: string[],
  among?: string[],
): Promise<Map<string, Sight>> {
  const memberships = db
    .selectFrom('memberships')
    .select(['user_id', 'channel_id'])
    .where((row) => row.and({ workspace_id: workspaceId, active: 1 }));
  const joined = await memberships.where(isOneOf(db, 'user_id', guestIds)).execute();
  const isTheirs = isOneOf(db, 'channel_id', [...new Set(joined.map(({ channel_id }) => channel_id))]);
  const members = await (among ? memberships.where(isOneOf(db, 'user_id', among)) : memberships)
    .where(isTheirs)
    .execute();
  const written = await db
    .selectFrom('channel_authors')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .where(isTheirs)
    .execute();
  const merges = await db
    .selectFrom('merges')
    .select(['user_id', 'into_id'])
    .where('workspace_id', '=', workspaceId)
    .execute();

  // A merge gives one account's messages to another.
  const successors = new Map(merges.map(({ user_id, into_id }) => [user_id, into_id]));
  const authorsIn = new Map(
    written.map((row) => [row.channel_id, parseAuthorIds(row).map((id) => successors.get(id) ?? id)]),
  );
  const membersIn = groupBy(members, ({ channel_id }) => channel_id);
  const joinedBy = groupBy(joined, ({ user_id }) => user_id);
  return new Map(
    guestIds.map((guestId) => {
      const channelIds = joinedBy.get(guestId)?.map(({ channel_id }) => channel_id) ?? [];
      const memberIds = channelIds.flatMap((id) => membersIn.get(id) ?? []).map(({ user_id }) => user_id);
      const authorIds = new Set(channelIds.flatMap((id) => authorsIn.get(id) ?? []));
      return [guestId, { channelIds: new Set(channelIds), memberIds: new Set([guestId, ...memberIds]), authorIds }];
    }),
  );
}
