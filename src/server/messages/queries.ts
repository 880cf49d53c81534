import { sql } from 'kysely';
import type { MessageRow } from '@/domain/rows/row';
import { CodedError } from '@/domain/validation/errors';
import { findMembership, requireMembership } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { Database, MembershipRecord, MessageQuery, MessageRecord } from '../db/tables';
import type { CoreServices } from '../sync/core-services';
import { toMessageRow } from '../sync/feed/message-row';
import { messageBytes, readInSteps } from '../sync/feed/read-in-steps';
import type { Viewer } from '../sync/feed/viewer';

export const MAX_POSITION = 2 ** 31 - 1;

const POSITIONS_PER_COUNT = 10_000;

/** A deleted message has no text. Asking that first keeps SQLite from reading through a long text to the flag behind it. */
export const isNotDeleted = sql<boolean>`(octet_length(text) > 0 or deleted = 0)`;

export const isShownInChannel = sql<boolean>`(thread_id is null or also_in_channel = 1)`;

export type AuthoredMessage = MessageRow & { authorName: string };

export function messageNotFound(field = 'messageId'): CodedError {
  return new CodedError('NOT_FOUND', 'refusal.noSuchMessage', field);
}

/** Takes a membership, so that a channel cannot be read without one. */
export function messagesIn(db: Database, membership: MembershipRecord): MessageQuery {
  return db
    .selectFrom('messages')
    .where('messages.workspace_id', '=', membership.workspace_id)
    .where('channel_id', '=', membership.channel_id);
}

/** Only for a thread whose root has been found in a channel that the reader is in. */
export function repliesTo(db: Database, workspaceId: string, threadId: string): MessageQuery {
  return db.selectFrom('messages').where('workspace_id', '=', workspaceId).where('thread_id', '=', threadId);
}

export function unreadMessages(db: Database, membership: MembershipRecord): MessageQuery {
  return messagesIn(db, membership)
    .where('position', '>', membership.read_position)
    .where(isNotDeleted)
    .where(isShownInChannel)
    .where('author_id', '!=', membership.user_id)
    .where('imported', '=', 0);
}

/** In steps, since all of a long channel may be unread. */
export async function countUnread(
  { db, turns }: CoreServices,
  membership: MembershipRecord,
  lastPosition: number,
): Promise<number> {
  let total = 0;
  for (let read = membership.read_position; read < lastPosition; read += POSITIONS_PER_COUNT) {
    await turns.next(membership.user_id);
    const { count } = await unreadMessages(db, { ...membership, read_position: read })
      .select(({ fn }) => fn.countAll<number>().as('count'))
      .where('position', '<=', Math.min(read + POSITIONS_PER_COUNT, lastPosition))
      .executeTakeFirstOrThrow();
    total += count;
  }
  return total;
}

export function findMessage(db: Database, workspaceId: string, id: string): Promise<MessageRecord | undefined> {
  return db
    .selectFrom('messages')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .where('id', '=', id)
    .executeTakeFirst();
}

function messagesWithIds(db: Database, workspaceId: string, ids: string[]): MessageQuery {
  return db
    .selectFrom('messages')
    .where('workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'id', ids));
}

export async function findMessages(
  db: Database,
  workspaceId: string,
  ids: string[],
): Promise<Map<string, MessageRecord>> {
  if (ids.length === 0) return new Map();
  const messages = await messagesWithIds(db, workspaceId, ids).selectAll().execute();
  return new Map(messages.map((message) => [message.id, message]));
}

export async function measureMessages(db: Database, workspaceId: string, ids: string[]): Promise<number> {
  const sizes = await messagesWithIds(db, workspaceId, ids).select(messageBytes.as('bytes')).execute();
  return sizes.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** Where messages are, without their texts and reactions, which can be long. */
export async function findPositions(
  db: Database,
  workspaceId: string,
  ids: string[],
): Promise<Map<string, Pick<MessageRecord, 'id' | 'channel_id' | 'position'>>> {
  if (ids.length === 0) return new Map();
  const messages = await messagesWithIds(db, workspaceId, ids).select(['id', 'channel_id', 'position']).execute();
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

/** The refusal for a deleted one names no field, which tells a device that there is nothing to try again. */
export async function requireStandingMessage(
  db: Database,
  viewer: Viewer,
  target: { channelId: string; messageId: string },
): Promise<MessageRecord> {
  const message = await requireMessageIn(db, viewer, target);
  if (message.deleted) throw new CodedError('NOT_FOUND', 'refusal.messageDeleted');
  return message;
}

export async function requireVisibleMessage(db: Database, viewer: Viewer, id: string): Promise<MessageRecord> {
  const message = await findMessage(db, viewer.workspaceId, id);
  if (!message || !(await findMembership(db, viewer.userId, message.channel_id))?.active) throw messageNotFound('id');
  return message;
}

export async function listMessages(
  { db, turns }: CoreServices,
  membership: MembershipRecord,
  range: { before?: number | null; limit: number },
): Promise<AuthoredMessage[]> {
  const newestFirst = await messagesIn(db, membership)
    .innerJoin('users', 'users.id', 'author_id')
    .select(['messages.id', 'users.name', messageBytes.as('bytes')])
    .where(isNotDeleted)
    .where('position', '<', range.before ?? MAX_POSITION)
    .orderBy('position', 'desc')
    .limit(range.limit)
    .execute();
  const names = new Map(newestFirst.map(({ id, name }) => [id, name]));
  const messages = await readInSteps(
    { db, workspaceId: membership.workspace_id, pace: turns.pacer(membership.user_id) },
    newestFirst.reverse(),
    (message) => ({ ...toMessageRow(message), authorName: names.get(message.id) ?? '' }),
  );
  return messages.filter(({ deleted }) => !deleted);
}
