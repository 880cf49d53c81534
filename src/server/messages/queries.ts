import type { SelectQueryBuilder } from 'kysely';
import { CodedError } from '@/domain/errors';
import { findMembership, requireMembership } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { Database, MembershipRecord, MessageRecord, Tables } from '../db/tables';
import type { Viewer } from '../services';

export const MAX_POSITION = 2 ** 31 - 1;

export interface AuthoredMessage extends MessageRecord {
  author_name: string;
}

type MessageQuery = SelectQueryBuilder<Tables, 'messages', object>;

export function messageNotFound(field = 'messageId'): CodedError {
  return new CodedError('NOT_FOUND', 'This message does not exist.', field);
}

/** Takes a membership, so that a channel cannot be read without one. */
export function messagesIn(db: Database, membership: MembershipRecord): MessageQuery {
  return db
    .selectFrom('messages')
    .where('messages.workspace_id', '=', membership.workspace_id)
    .where('channel_id', '=', membership.channel_id);
}

export function unreadMessages(db: Database, membership: MembershipRecord): MessageQuery {
  return messagesIn(db, membership)
    .where('position', '>', membership.read_position)
    .where('deleted', '=', 0)
    .where('author_id', '!=', membership.user_id);
}

export function findMessage(db: Database, workspaceId: string, id: string): Promise<MessageRecord | undefined> {
  return db
    .selectFrom('messages')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', id)
    .executeTakeFirst();
}

export async function findMessages(
  db: Database,
  workspaceId: string,
  ids: string[],
): Promise<Map<string, MessageRecord>> {
  if (ids.length === 0) return new Map();
  const messages = await db
    .selectFrom('messages')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'id', ids))
    .execute();
  return new Map(messages.map((message) => [message.id, message]));
}

export async function requireMessageIn(
  db: Database,
  viewer: Viewer,
  target: { channelId: string; messageId: string },
): Promise<MessageRecord> {
  await requireMembership(db, viewer, target.channelId);
  const message = await findMessage(db, viewer.workspaceId, target.messageId);
  if (message?.channel_id !== target.channelId) throw messageNotFound();
  return message;
}

export async function requireVisibleMessage(db: Database, viewer: Viewer, id: string): Promise<MessageRecord> {
  const message = await findMessage(db, viewer.workspaceId, id);
  if (!message || !(await findMembership(db, viewer.userId, message.channel_id))?.active) throw messageNotFound('id');
  return message;
}

export async function listMessages(
  db: Database,
  membership: MembershipRecord,
  range: { before?: number | null; limit: number },
): Promise<AuthoredMessage[]> {
  const newestFirst = await messagesIn(db, membership)
    .innerJoin('users', 'users.id', 'author_id')
    .selectAll('messages')
    .select('users.name as author_name')
    .where('deleted', '=', 0)
    .where('position', '<', range.before ?? MAX_POSITION)
    .orderBy('position', 'desc')
    .limit(range.limit)
    .execute();
  return newestFirst.reverse();
}
