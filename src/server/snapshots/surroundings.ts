import type { MessageRow, Row } from '@/domain/rows/row';
import { messageRowId } from '@/domain/rows/scope';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import { audiencesOf } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';
import { directoryOf, type Viewer } from '../sync/feed/viewer';

/**
 * What a device needs to show messages that come ahead of the feed: their channels and authors, and the reader's
 * memberships, orders and followed threads. The reader has to be in those channels.
 */
export async function readSurroundings(db: Database, viewer: Viewer, messages: MessageRow[]): Promise<Row[]> {
  if (messages.length === 0) return [];
  const channelIds = [...new Set(messages.map(({ channelId }) => channelId))];
  const ids = messages.flatMap(({ id, channelId, authorId, threadId = id }) => [
    authorId,
    ...[id, threadId].map((messageId) => messageRowId({ channelId, messageId })),
  ]);
  const reader = { userId: viewer.userId, directory: await directoryOf(db, viewer.userId), channelIds };
  const changes = await db
    .selectFrom('changes')
    .select('data')
    .where('workspace_id', '=', viewer.workspaceId)
    .where('kind', 'in', ['channel', 'membership', 'person', 'order', 'follow'])
    .where(isOneOf(db, 'audience', audiencesOf(reader)))
    .where(isOneOf(db, 'row_id', [...new Set([...channelIds, ...ids])]))
    .execute();
  return changes.map(parseRow);
}
