import { sql } from 'kysely';
import type { PacedRead } from '../sync/feed/read-in-steps';

const deviceUsedAt = sql<
  number | null
>`(select max(used_at) from sessions where user_id = users.id and kind = 'device')`;

/** A sign-out deletes a device's record, so the time last seen stands in for it. */
export async function listLastSyncs({ db, workspaceId, pace }: PacedRead): Promise<{ userId: string; at: number }[]> {
  await pace();
  const people = await db
    .selectFrom('users')
    .select(['id', 'last_seen_at', deviceUsedAt.as('usedAt')])
    .where((user) => user.and({ workspace_id: workspaceId, kind: 'person' }))
    .execute();
  return people
    .map(({ id, last_seen_at, usedAt }) => ({ userId: id, at: Math.max(last_seen_at ?? 0, usedAt ?? 0) }))
    .filter(({ at }) => at > 0);
}
