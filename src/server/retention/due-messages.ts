import { sql } from 'kysely';
import { isOneOf } from '../db/dialects';
import type { ChannelRecord, Database, MessageQuery } from '../db/tables';
import { findPins } from '../messages/kept-messages';

/** Worded as in the index `messages_by_age`, or no planner would use that. */
export const isNotExpired = sql<boolean>`(deleted = 0 or content is null)`;

export function messagesOf(db: Database, { workspace_id, id }: ChannelRecord): MessageQuery {
  return db.selectFrom('messages').where((message) => message.and({ workspace_id, channel_id: id }));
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
