import { isOneOf } from '../../db/dialects';
import type { Commit } from './commit';

// No index goes by author, so a long history is read over several commits.
const POSITIONS_PER_COMMIT = 20_000;

/** Reads on in these channels for who has written there. Returns those whom it has found anew. */
export async function findNewAuthors({ db, workspaceId }: Commit, channelIds: string[]): Promise<string[]> {
  const channels = await db
    .selectFrom('channels')
    .leftJoin('channel_authors as known', (join) =>
      join.onRef('known.workspace_id', '=', 'channels.workspace_id').onRef('channel_id', '=', 'id'),
    )
    .select(['id', 'last_position', 'read_up_to', 'author_ids'])
    .where('channels.workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'id', channelIds))
    // Nobody leaves a direct conversation.
    .where('participants', 'is', null)
    .orderBy('id')
    .execute();
  const found: string[] = [];
  let room = POSITIONS_PER_COMMIT;
  for (const channel of channels) {
    const after = channel.read_up_to ?? 0;
    const upTo = Math.min(channel.last_position, after + room);
    if (upTo <= after) continue;
    room -= upTo - after;
    const key = { workspace_id: workspaceId, channel_id: channel.id };
    const authors = await db
      .selectFrom('messages')
      .select('author_id')
      .distinct()
      .where((message) => message.and(key))
      .where('position', '>', after)
      .where('position', '<=', upTo)
      .execute();
    const known = new Set(parseAuthorIds(channel));
    const added = authors.map(({ author_id }) => author_id).filter((id) => !known.has(id));
    found.push(...added);
    const progress = { read_up_to: upTo, author_ids: JSON.stringify([...known, ...added]) };
    await db
      .insertInto('channel_authors')
      .values({ ...key, ...progress })
      .onConflict((conflict) => conflict.columns(['workspace_id', 'channel_id']).doUpdateSet(progress))
      .execute();
  }
  return found;
}

export function parseAuthorIds({ author_ids }: { author_ids: string | null }): string[] {
  return author_ids ? (JSON.parse(author_ids) as string[]) : [];
}
