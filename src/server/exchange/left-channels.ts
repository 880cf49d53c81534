import type { LeftChannel } from '@/domain/protocol/exchange';
import type { MessageRow, Row } from '@/domain/rows/row';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import type { Viewer } from '../sync/feed/viewer';
import { rankOf } from './first-messages';

async function findFollowed(db: Database, { workspaceId, userId }: Viewer, threadIds: string[]): Promise<Set<string>> {
  if (threadIds.length === 0) return new Set();
  const follows = await db
    .selectFrom('follows')
    .select('thread_id')
    .where((follow) => follow.and({ workspace_id: workspaceId, user_id: userId, following: 1 }))
    .where(isOneOf(db, 'thread_id', [...new Set(threadIds)]))
    .execute();
  return new Set(follows.map(({ thread_id }) => thread_id));
}

/** The messages among `rows` that wait for a better link. The reader's own never do, nor any that is meant for them. */
export async function findWaiting(db: Database, viewer: Viewer, left: LeftChannel[], rows: Row[]): Promise<Set<Row>> {
  const byChannel = new Map<string, LeftChannel | undefined>();
  const isLacking = ({ channelId, position }: MessageRow): boolean => {
    if (!byChannel.has(channelId))
      byChannel.set(
        channelId,
        left.find(([endOfId]) => channelId.endsWith(endOfId)),
      );
    const [, latest = Infinity, ...gaps] = byChannel.get(channelId) ?? [];
    return position > latest || gaps.some(([first, last]) => first <= position && position <= last);
  };
  const candidates = rows
    .filter((row) => row.kind === 'message')
    .filter((row) => isLacking(row) && row.authorId !== viewer.userId && rankOf(row, viewer.userId) === null);
  const threadIds = candidates.flatMap(({ threadId }) => threadId ?? []);
  const followed = await findFollowed(db, viewer, threadIds);
  return new Set(candidates.filter(({ threadId }) => !threadId || !followed.has(threadId)));
}
