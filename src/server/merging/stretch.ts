import type { MessageQuery } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import { BYTES_PER_STEP, inGroupsOf, messageBytes } from '../sync/feed/read-in-steps';

export function messagesBetween(
  { db, workspaceId }: Commit,
  channelId: string,
  after: number,
  last: number,
): MessageQuery {
  return db
    .selectFrom('messages')
    .where((message) => message.and({ workspace_id: workspaceId, channel_id: channelId }))
    .where('position', '>', after)
    .where('position', '<=', last);
}

/** The position after which a step begins that ends at `last`: `most` messages earlier, or fewer if they are long. */
export async function startOfStretch(commit: Commit, channelId: string, last: number, most: number): Promise<number> {
  const earliest = Math.max(0, last - most);
  const sizes = await messagesBetween(commit, channelId, earliest, last)
    .select(['position', messageBytes.as('bytes')])
    .orderBy('position', 'desc')
    .execute();
  return inGroupsOf(BYTES_PER_STEP, sizes)[1]?.[0]?.position ?? earliest;
}
