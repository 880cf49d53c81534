import { sql } from 'kysely';
import { callOf } from '@/domain/messages/mentioned';
import type { MessageRow } from '@/domain/rows/row';
import { isConversationId } from '@/domain/workspace/conversations';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import { mentionsOf, ROW_COLUMNS, toMessageRow } from '../sync/feed/message-row';
import { inGroupsOf, messageBytes } from '../sync/feed/read-in-steps';
import type { Viewer } from '../sync/feed/viewer';

// These bound the server's work. What lies beyond them comes in its turn.
const NEWEST_MESSAGES = 20_000;
const MAX_CANDIDATES = 500;
// Its ids and numbers.
export const BYTES_OF_AN_EMPTY_MESSAGE = 160;

type Ranked = Pick<MessageRow, 'channelId' | 'wording' | 'urgent' | 'mentions' | 'threadId' | 'alsoInChannel'>;

/** 0 for the most pressing of the messages that are meant for this reader, and null for any other. */
export function rankOf(message: Ranked, userId: string): number | null {
  if (message.wording) return message.urgent ? 0 : 1;
  const call = callOf(message, userId);
  if (isConversationId(message.channelId) || call === 'byName') return 2;
  return call ? 3 : null;
}

export async function startOfNewest(db: Database, workspaceId: string, after: number): Promise<number> {
  const far = await db
    .selectFrom('messages')
    .select('seq')
    .where('workspace_id', '=', workspaceId)
    .where('seq', '>', after)
    .orderBy('seq', 'desc')
    .limit(1)
    .offset(NEWEST_MESSAGES)
    .executeTakeFirst();
  return far?.seq ?? after;
}

/** Others' orders, direct messages and mentions after a sequence, the most pressing first. Call it in a transaction. */
export async function readFirstMessages(
  db: Database,
  { workspaceId, userId }: Viewer,
  { channelIds, after, maxBytes }: { channelIds: string[]; after: number; maxBytes: number },
): Promise<MessageRow[]> {
  const messages = db.selectFrom('messages').where('workspace_id', '=', workspaceId);
  const isDirect = isOneOf(db, 'channel_id', channelIds.filter(isConversationId));
  const mayMention = sql`(mentions like ${`%${userId}%`} or mentions like '%"userIds":[]%')`;
  const candidates = await messages
    .select(['id', 'seq', 'channel_id', 'wording', 'urgent', 'mentions', 'thread_id', 'also_in_channel'])
    .select(messageBytes.as('bytes'))
    .where('seq', '>', await startOfNewest(db, workspaceId, after))
    // `is true` keeps the planner from reading whole channels by their own index.
    .where(sql<boolean>`(${isOneOf(db, 'channel_id', channelIds)} and author_id != ${userId}) is true`)
    .where(sql<boolean>`(${isDirect} or wording is not null or ${mayMention}) is true`)
    .orderBy(sql`wording is null`)
    .orderBy('seq', 'desc')
    .limit(MAX_CANDIDATES)
    .execute();
  const ranked = candidates.flatMap(({ id, seq, bytes, ...record }) => {
    const order = { wording: record.wording ?? undefined, urgent: record.urgent === 1 };
    const place = { threadId: record.thread_id ?? undefined, alsoInChannel: record.also_in_channel === 1 };
    const rank = rankOf({ channelId: record.channel_id, mentions: mentionsOf(record), ...order, ...place }, userId);
    return rank === null ? [] : { id, seq, rank, bytes: bytes + BYTES_OF_AN_EMPTY_MESSAGE };
  });
  ranked.sort((one, other) => one.rank - other.rank || other.seq - one.seq);
  const ids = (inGroupsOf(maxBytes, ranked)[0] ?? []).map(({ id }) => id);
  const records = await messages
    .select(ROW_COLUMNS)
    .where(isOneOf(db, 'id', ids))
    .execute();
  return records.sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id)).map(toMessageRow);
}
