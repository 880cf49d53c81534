import { sql, type Expression, type SqlBool } from 'kysely';
import { CodedError, misuse } from '@/domain/validation/errors';
import type { ChannelRecord, MessageQuery, UserRecord } from '../db/tables';
import type { FileServices } from '../files/file-services';
import type { FileStore } from '../files/file-store';
import { findSuccessors } from '../people/merged';
import { readUser } from '../people/people';
import type { RowColumns } from '../sync/feed/message-row';
import { BYTES_PER_STEP, inGroupsOf, messageBytes, readInSteps } from '../sync/feed/read-in-steps';
import { spanOf, type Days, type Span } from './export-days';
import type { RecordRead } from './export-record';
import { requireExportable } from './export-rights';

const PLACES_PER_STEP = 500;
const CHARACTERS_PER_CHUNK = 64 * 1024;

export interface WantedExport extends Days {
  channelId: string;
  format: string;
}

/** The part of a channel that someone has asked for, and may have. */
export interface Selection extends RecordRead, Span {
  format: 'html' | 'jsonl';
  days: Days;
  channel: ChannelRecord;
  exporter: UserRecord;
  store: FileStore;
  now: number;
}

export async function selectExport(services: FileServices, userId: string, wanted: WantedExport): Promise<Selection> {
  const { db, turns, fileStore: store } = services;
  const { channelId, format, ...days } = wanted;
  const exporter = await readUser(db, userId);
  const channel = await requireExportable(db, exporter, channelId);
  if (format !== 'html' && format !== 'jsonl')
    throw new CodedError('BAD_USER_INPUT', misuse('The format is html or jsonl.'), 'format');
  const workspaceId = exporter.workspace_id;
  const reading = { db, workspaceId, pace: turns.pacer(userId), successors: await findSuccessors(db, workspaceId) };
  return { ...reading, ...spanOf(days), format, days, channel, exporter, store, now: services.now() };
}

/** By the server's clock, which is also what orders a channel. */
export function isOnTheDays({ start, end }: Span, table = 'messages'): Expression<SqlBool> {
  const arrivedAt = sql.ref(`${table}.arrived_at`);
  return sql`(${arrivedAt} >= ${start ?? Number.MIN_SAFE_INTEGER} and ${arrivedAt} < ${end ?? Number.MAX_SAFE_INTEGER})`;
}

export function isIn(table: 'kept_wordings' | 'kept_deletions'): Expression<SqlBool> {
  return sql`exists (select 1 from ${sql.table(table)} as kept
    where kept.workspace_id = messages.workspace_id and kept.message_id = messages.id)`;
}

export const isStandingOrKept = sql<boolean>`(deleted = 0 or ${isIn('kept_deletions')})`;

/** No read is left open between two steps, so a slow download holds neither a connection nor a transaction. */
export async function* walkMessages(
  selection: Selection,
  messages: MessageQuery,
  places: { column: 'position' | 'reply_number'; last: number },
): AsyncIterable<RowColumns> {
  const { column, last } = places;
  const sizes = messages.select(['id', messageBytes.as('bytes')]).where(isOnTheDays(selection));
  for (let after = 0; after < last; after += PLACES_PER_STEP) {
    await selection.pace();
    const step = sizes.where(column, '>', after).where(column, '<=', Math.min(after + PLACES_PER_STEP, last));
    for (const group of inGroupsOf(BYTES_PER_STEP, await step.orderBy(column).execute()))
      yield* await readInSteps(selection, group, (message) => message);
  }
}

/** In their order, up to the last that the channel had when the export began. */
export function selectedMessages(selection: Selection, condition: Expression<SqlBool>): AsyncIterable<RowColumns> {
  const { db, workspaceId, channel } = selection;
  const messages = db
    .selectFrom('messages')
    .where('workspace_id', '=', workspaceId)
    .where('channel_id', '=', channel.id)
    .where(condition);
  return walkMessages(selection, messages, { column: 'position', last: channel.last_position });
}

export async function isEmpty(selection: Selection): Promise<boolean> {
  return (await selectedMessages(selection, isStandingOrKept)[Symbol.asyncIterator]().next()).done === true;
}

/** Joins short texts, since each chunk of a stream is a write of its own. */
export async function* inBuffers(texts: AsyncIterable<string>): AsyncIterable<Buffer> {
  let waiting = '';
  for await (const text of texts) {
    waiting += text;
    if (waiting.length < CHARACTERS_PER_CHUNK) continue;
    yield Buffer.from(waiting);
    waiting = '';
  }
  if (waiting) yield Buffer.from(waiting);
}
