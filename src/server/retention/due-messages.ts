import { sql } from 'kysely';
import type { RowOf } from '@/domain/rows/row';
import { isOneOf } from '../db/dialects';
import type { ChannelRecord, Database, MessageQuery } from '../db/tables';
import { audience } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';

/** Worded as in the index `messages_by_age`, or no planner would use that. */
export const isNotExpired = sql<boolean>`(deleted = 0 or content is null)`;

export function messagesOf(db: Database, { workspace_id, id }: ChannelRecord): MessageQuery {
  return db.selectFrom('messages').where((message) => message.and({ workspace_id, channel_id: id }));
}

export async function findPins(db: Database, { workspace_id, id }: ChannelRecord): Promise<RowOf<'pin'>[]> {
  const changes = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id, kind: 'pin', audience: audience.channel(id) }))
    .execute();
  return changes.map(parseRow).filter((row) => row.kind === 'pin');
}

/** The pinned messages, and the revisions that are about to take their pins. */
export async function findExemptIds(db: Database, channel: ChannelRecord): Promise<string[]> {
  return (await findPins(db, channel)).flatMap(({ messageId, nextRevision }) =>
    nextRevision ? [messageId, nextRevision.messageId] : [messageId],
  );
}

/** Those of these messages that were deleted, and that the record holds. */
export async function findKeptDeletionIds(db: Database, workspaceId: string, messageIds: string[]): Promise<string[]> {
  if (messageIds.length === 0) return [];
  const deletions = await db
    .selectFrom('kept_deletions')
    .select('message_id')
    .where('workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'message_id', messageIds))
    .execute();
  return deletions.map(({ message_id }) => message_id);
}

/** Deleted messages are among them, since their lines and their record have to go too. */
export function dueMessages(db: Database, channel: ChannelRecord, cutoff: number, exemptIds: string[]): MessageQuery {
  return messagesOf(db, channel)
    .where(isNotExpired)
    .where('arrived_at', '<', cutoff)
    .where(sql<boolean>`not (${isOneOf(db, 'id', exemptIds)})`);
}
