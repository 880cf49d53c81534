import { sql } from 'kysely';
import type { ParcelNews } from '@/domain/parcels/contents';
import type { Head } from '@/domain/protocol/operations';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import { startOfNewest } from '../exchange/first-messages';
import { joinedChannelIds, type Viewer } from '../sync/feed/viewer';

/** Counts others' messages that have been written or edited beyond an answer's cursor, and that it does not bring. */
export async function countLeftOut(
  db: Database,
  { workspaceId, userId }: Viewer,
  { cursor, rows, channels, head }: Omit<ParcelNews, 'leftOut'> & { head: Head },
): Promise<ParcelNews['leftOut']> {
  if (cursor >= head.seq) return [];
  const brought = [...rows, ...channels.flatMap((channel) => channel.rows)]
    .filter(({ kind, seq }) => kind === 'message' && seq > cursor)
    .map(({ id }) => id);
  const isJoined = isOneOf(db, 'channel_id', await joinedChannelIds(db, userId));
  const isNew = sql`author_id != ${userId} and deleted = 0 and coalesce(major_seq, seq) > ${cursor}`;
  const counts = await db
    .selectFrom('messages')
    .select(['channel_id', sql<number>`count(*)`.as('count')])
    .where('workspace_id', '=', workspaceId)
    .where('seq', '>', await startOfNewest(db, workspaceId, cursor))
    .where('seq', '<=', head.seq)
    // `is true` keeps the planner from reading whole channels by their own index.
    .where(sql<boolean>`(${isJoined} and ${isNew} and not (${isOneOf(db, 'id', brought)})) is true`)
    .groupBy('channel_id')
    .execute();
  return counts.sort((one, other) => other.count - one.count).map(({ channel_id, count }) => [channel_id, count]);
}
