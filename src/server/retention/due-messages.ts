import { sql } from 'kysely';
import { isOneOf } from '../db/dialects';
import type { ChannelRecord, Database, MessageQuery } from '../db/tables';
import { audience } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';

/** Worded as in the index `messages_by_age`, or no planner would use that. */
const isNotExpired = sql<boolean>`(deleted = 0 or content is null)`;

export function messagesOf(db: Database, { workspace_id, id }: ChannelRecord): MessageQuery {
  return db.selectFrom('messages').where((message) => message.and({ workspace_id, channel_id: id }));
}

/** The pinned messages, and the revisions that are about to take their pins. */
export async function findExemptIds(db: Database, { workspace_id, id }: ChannelRecord): Promise<string[]> {
  const changes = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id, kind: 'pin', audience: audience.channel(id) }))
    .execute();
  return changes
    .map(parseRow)
    .filter((row) => row.kind === 'pin')
    .flatMap(({ messageId, nextRevision }) => (nextRevision ? [messageId, nextRevision.messageId] : [messageId]));
}

/** Deleted messages are among them, since their lines and their record have to go too. */
export function dueMessages(db: Database, channel: ChannelRecord, cutoff: number, exemptIds: string[]): MessageQuery {
  return messagesOf(db, channel)
    .where(isNotExpired)
    .where('arrived_at', '<', cutoff)
    .where(sql<boolean>`not (${isOneOf(db, 'id', exemptIds)})`);
}
