import { createWriteStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { tasksOf } from '@/domain/markup/tasks';
import { groupBy } from '@/domain/primitives/group-by';
import type { MessageRow } from '@/domain/rows/row';
import { participantsOf, rulesOf } from '../channels/queries';
import { readConsistently } from '../db/consistent-read';
import type { Database, MessageRecord } from '../db/tables';
import { parseRow, readPublishedRow } from '../sync/feed/feed';
import { toMessageRow } from '../sync/feed/message-row';
import { people } from './export-people';
import { rollCalls } from './export-roll-calls';
import { copyFiles, fillNewFolder } from './folders';
import { findLostFiles, type LostFiles, type StoredFile } from './lost-files';
import type { Progress } from './progress';

const MESSAGES_PER_READ = 1_000;

interface Source {
  db: Database;
  workspaceId: string;
  progress: Progress;
}

async function describeWorkspace(db: Database, id: string): Promise<object> {
  const row = await readPublishedRow(db, id, 'workspace', id);
  // The database of an earlier release has no such table, and its row names no picture.
  const pictures = db.selectFrom('workspace_pictures').select('data_url').where('workspace_id', '=', id);
  const picture = row?.picture ? await pictures.executeTakeFirst() : undefined;
  return { id, name: row?.name ?? null, picture: picture?.data_url ?? null };
}

async function* channels({ db, workspaceId }: Source): AsyncIterable<object> {
  const memberships = await db
    .selectFrom('memberships')
    .select(['channel_id', 'user_id'])
    .where('workspace_id', '=', workspaceId)
    .where('active', '=', 1)
    .orderBy('user_id')
    .execute();
  const byChannel = groupBy(memberships, ({ channel_id }) => channel_id);
  const changes = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'pin' }))
    .orderBy('seq')
    .execute();
  const pins = groupBy(
    changes.map(parseRow).filter((row) => row.kind === 'pin'),
    ({ channelId }) => channelId,
  );

  for (const channel of await db
    .selectFrom('channels')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .orderBy('id')
    .execute()) {
    const { id, name, topic } = channel;
    const flags = {
      direct: participantsOf(channel) !== null,
      private: channel.private === 1,
      archived: channel.archived === 1,
      default: channel.is_default === 1 || undefined,
    };
    const memberIds = byChannel.get(id)?.map(({ user_id }) => user_id) ?? [];
    // A merge has emptied it into another.
    if (flags.direct && memberIds.length === 0) continue;
    const pinnedIds = pins.get(id)?.map(({ messageId }) => messageId) ?? [];
    yield { id, name, topic, ...flags, memberIds, pinnedIds, rules: rulesOf(channel) };
  }
}

type UnexportedField = 'kind' | 'seq' | 'operationId' | 'replyTo' | 'preview' | 'deleted' | 'version';

/** The type asks for every other field of the row, so a new one is either exported or named above. */
type ExportedMessage = Record<Exclude<keyof MessageRow, UnexportedField> | 'replyToId', unknown>;

/** Each with the words of its item, since no other program can tell them from its key. */
function describeTicks({ text, ticks }: MessageRow): object[] | undefined {
  if (!ticks) return undefined;
  return tasksOf(text).flatMap(({ key, text: item }) => {
    const tick = ticks[key];
    return tick ? { item, done: tick.done, userId: tick.userId, at: new Date(tick.at) } : [];
  });
}

function describeMessage(message: MessageRecord, fileIds: string[]): ExportedMessage {
  const row = toMessageRow(message);
  const { id, channelId, position, authorId, text, content, edited, reactions } = row;
  const attachments = row.attachments.map(({ id, name, type, size, missing }) => {
    if (!missing) fileIds.push(id);
    return { id, name, type, size, path: missing ? null : `files/${id}` };
  });
  const replyToId = row.replyTo?.id ?? null;
  const times = { writtenAt: new Date(row.writtenAt), arrivedAt: new Date(row.arrivedAt), imported: row.imported };
  const { threadId = null, replyNumber, alsoInChannel, thread, mentions } = row;
  const place = { id, channelId, position, replyToId, threadId, replyNumber, alsoInChannel, thread };
  const { needsAcknowledgement, urgent, wording, remindedAt, revision, replacedBy } = row;
  const order = { needsAcknowledgement, urgent, wording, remindedAt: remindedAt && new Date(remindedAt) };
  const announced = row.announced?.map(({ id, name, type, size, state }) => ({ id, name, type, size, state }));
  const files = { attachments, announced, revision, replacedBy };
  const ticks = describeTicks(row);
  return { ...place, authorId, text, content, mentions, ...times, edited, reactions, ticks, ...order, ...files };
}

/** Adds the ids of their files to `fileIds`. */
async function* messages({ db, workspaceId, progress }: Source, fileIds: string[]): AsyncIterable<object> {
  const standing = db.selectFrom('messages').where('workspace_id', '=', workspaceId).where('deleted', '=', 0);
  const { total } = await standing.select(({ fn }) => fn.countAll<number>().as('total')).executeTakeFirstOrThrow();
  let done = 0;
  for await (const message of standing
    .selectAll()
    .orderBy('channel_id')
    .orderBy('position')
    .stream(MESSAGES_PER_READ)) {
    yield describeMessage(message, fileIds);
    progress('Messages', ++done, total);
  }
}

async function withHashes({ db, workspaceId }: Source, fileIds: string[]): Promise<StoredFile[]> {
  const files = await db.selectFrom('files').select(['id', 'sha256']).where('workspace_id', '=', workspaceId).execute();
  const hashes = new Map(files.map(({ id, sha256 }) => [id, sha256]));
  return fileIds.map((id) => ({ id, sha256: hashes.get(id) ?? null }));
}

function writeLines(path: string, objects: AsyncIterable<object>): Promise<void> {
  return pipeline(async function* () {
    for await (const object of objects) yield `${JSON.stringify(object)}\n`;
  }, createWriteStream(path));
}

/** What people wrote, for other programs to read, without anything that opens an account. */
export function exportWorkspace(source: Source, dataDir: string, target: string): Promise<LostFiles> {
  return fillNewFolder(target, async (folder) => {
    const fileIds: string[] = [];
    const files = await readConsistently(source.db, async (db) => {
      await writeLines(join(folder, 'people.jsonl'), people(db, source.workspaceId));
      const workspace = await describeWorkspace(db, source.workspaceId);
      await writeFile(join(folder, 'workspace.json'), `${JSON.stringify(workspace)}\n`);
      await writeLines(join(folder, 'channels.jsonl'), channels({ ...source, db }));
      await writeLines(join(folder, 'messages.jsonl'), messages({ ...source, db }, fileIds));
      await writeLines(join(folder, 'roll-calls.jsonl'), rollCalls(db, source.workspaceId));
      return withHashes({ ...source, db }, fileIds);
    });
    await copyFiles(fileIds, dataDir, folder, source.progress);
    return findLostFiles(files, folder, source.progress);
  });
}
