import { createWriteStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { auditLines } from '../audit/export-entries';
import { audit } from '../audit/write-entry';
import { readConsistently } from '../db/consistent-read';
import { readAppliedMigrations } from '../db/migrate';
import type { Database } from '../db/tables';
import type { FileStore } from '../files/file-store';
import { findSuccessors } from '../people/merged';
import { ROW_COLUMNS, toMessageRow, type RowColumns } from '../sync/feed/message-row';
import { channels, describeWorkspace } from './export-channels';
import { describeMessage } from './export-message';
import { people } from './export-people';
import { deletedMessages, earlierWordings, type RecordRead } from './export-record';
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
    yield describeMessage(toMessageRow(message), fileIds);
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

async function* messagesOnRecord(
  { db, workspaceId }: Source,
  table: 'kept_wordings' | 'kept_deletions',
): AsyncIterable<RowColumns> {
  const messages = db.selectFrom('messages').where('workspace_id', '=', workspaceId);
  const kept = db.selectFrom(table).select('message_id').where('workspace_id', '=', workspaceId);
  const found = await messages.select('id').where('id', 'in', kept).orderBy('channel_id').orderBy('position').execute();
  for (const { id } of found) yield await messages.select(ROW_COLUMNS).where('id', '=', id).executeTakeFirstOrThrow();
}

async function writeRecord(source: Source, folder: string, fileIds: string[]): Promise<void> {
  const { db, workspaceId } = source;
  const [wordings, deleted] = [join(folder, 'earlier-wordings.jsonl'), join(folder, 'deleted-messages.jsonl')];
  // A command leaves an earlier release's database in its format.
  if (!('0022-record' in (await readAppliedMigrations(db)))) {
    for (const path of [wordings, deleted]) await writeFile(path, '');
    return;
  }
  const successors = await findSuccessors(db, workspaceId);
  const reading: RecordRead = { db, workspaceId, successors, pace: () => Promise.resolve() };
  await writeLines(wordings, earlierWordings(reading, messagesOnRecord(source, 'kept_wordings')));
  await writeLines(deleted, deletedMessages(reading, messagesOnRecord(source, 'kept_deletions'), fileIds));
}

/** What people wrote, for other programs to read, without anything that opens an account. */
export function exportWorkspace(source: Source, store: FileStore, target: string): Promise<LostFiles> {
  return fillNewFolder(target, async (folder) => {
    const { workspaceId } = source;
    await audit({ db: source.db, workspaceId, now: Date.now() }, { kind: 'exported', actorId: null, format: 'jsonl' });
    const fileIds: string[] = [];
    const files = await readConsistently(source.db, async (db) => {
      await writeLines(join(folder, 'people.jsonl'), people(db, workspaceId));
      const workspace = await describeWorkspace(db, workspaceId);
      await writeFile(join(folder, 'workspace.json'), `${JSON.stringify(workspace)}\n`);
      await writeLines(join(folder, 'channels.jsonl'), channels(db, workspaceId));
      await writeLines(join(folder, 'messages.jsonl'), messages({ ...source, db }, fileIds));
      await writeLines(join(folder, 'roll-calls.jsonl'), rollCalls(db, workspaceId));
      await writeRecord({ ...source, db }, folder, fileIds);
      await writeLines(join(folder, 'audit.jsonl'), auditLines(db, workspaceId));
      return withHashes({ ...source, db }, fileIds);
    });
    await copyFiles(fileIds, store, folder, source.progress);
    return findLostFiles(files, folder, source.progress);
  });
}
