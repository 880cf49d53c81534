import { constants, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { copyFile, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { DATABASE_FILE, openDatabase } from '../db/open';
import { StartupError } from './config';

const MAX_ATTEMPTS = 5;

type Progress = (done: number, total: number) => void;

function withSqlite<Result>(path: string, use: (sqlite: Sqlite.Database) => Result): Result {
  const sqlite = new Sqlite(path, { fileMustExist: true, timeout: 1_000 });
  try {
    return use(sqlite);
  } finally {
    sqlite.close();
  }
}

function fileIdsIn(databasePath: string): string[] {
  return withSqlite(databasePath, (sqlite) =>
    sqlite.prepare<[], string>('select id from files where sha256 is not null and touched_at > 0').pluck().all(),
  );
}

/** Returns the ids that were not there to copy. */
async function copyFiles(ids: string[], from: string, to: string, progress: Progress): Promise<string[]> {
  mkdirSync(join(to, 'files'), { recursive: true, mode: 0o700 });
  const missing: string[] = [];
  for (const [index, id] of ids.entries()) {
    const target = join(to, 'files', id);
    try {
      if (!existsSync(target))
        await copyFile(join(from, 'files', id), target, constants.COPYFILE_FICLONE).then(() => flush(target));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      missing.push(id);
    }
    progress(index + 1, ids.length);
  }
  return missing;
}

async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r+');
  await handle.sync().finally(() => handle.close());
}

async function copyData(dataDir: string, folder: string, progress: Progress): Promise<string[]> {
  const copy = join(folder, DATABASE_FILE);
  // Files never change, but one can be deleted between the database's copy and its own. A newer copy leaves it out.
  let missing: string[] = [];
  for (let attempt = 1; attempt === 1 || (missing.length > 0 && attempt <= MAX_ATTEMPTS); attempt++) {
    rmSync(copy, { force: true });
    withSqlite(join(dataDir, DATABASE_FILE), (sqlite) => sqlite.prepare('vacuum into ?').run(copy));
    missing = await copyFiles(fileIdsIn(copy), dataDir, folder, progress);
  }
  const wanted = new Set(fileIdsIn(copy));
  for (const id of readdirSync(join(folder, 'files'))) if (!wanted.has(id)) rmSync(join(folder, 'files', id));
  await flush(copy);
  return missing;
}

/** Safe while the server runs. The folder appears only once it is whole. Returns the ids of files that are lost. */
export async function backUp(dataDir: string, folder: string, progress: Progress): Promise<string[]> {
  if (!existsSync(join(dataDir, DATABASE_FILE)))
    throw new StartupError(`There is no Waypost database in DATA_DIR (${dataDir}).`);
  if (existsSync(folder)) throw new StartupError(`${folder} exists already. Name a new folder.`);
  let partial: string | undefined;
  try {
    mkdirSync(dirname(folder), { recursive: true });
    partial = mkdtempSync(`${folder}.partial-`);
    const missing = await copyData(dataDir, partial, progress);
    renameSync(partial, folder);
    return missing;
  } catch (error) {
    if (partial) rmSync(partial, { recursive: true, force: true });
    throw new StartupError(`Cannot back up to ${folder}: ${(error as Error).message}`);
  }
}

function requireStopped(databasePath: string): void {
  try {
    withSqlite(databasePath, (sqlite) => sqlite.exec('pragma locking_mode = exclusive; begin exclusive; commit'));
  } catch (error) {
    // Any other failure is the damage that the restore is for.
    if ((error as { code?: string }).code === 'SQLITE_BUSY')
      throw new StartupError('The server is running. Stop it first.');
  }
}

interface Restored {
  /** Where the old data went, if there was any. */
  aside: string | null;
  missingFileIds: string[];
}

/** Checks and prepares everything beside the data, and only then swaps. */
export async function restore(dataDir: string, folder: string, progress: Progress): Promise<Restored> {
  const source = join(folder, DATABASE_FILE);
  if (!existsSync(source)) throw new StartupError(`${folder} is not a Waypost backup: it has no ${DATABASE_FILE}.`);
  const hasData = existsSync(join(dataDir, DATABASE_FILE));
  if (hasData) requireStopped(join(dataDir, DATABASE_FILE));

  const staged = join(dataDir, 'restoring');
  rmSync(staged, { recursive: true, force: true });
  mkdirSync(staged, { recursive: true, mode: 0o700 });
  let missingFileIds: string[];
  try {
    // Not a plain copy, which would miss what a backup made by hand still has in its write-ahead log.
    withSqlite(source, (sqlite) => sqlite.prepare('vacuum into ?').run(join(staged, DATABASE_FILE)));
    const db = await openDatabase(staged);
    if (!(await db.selectFrom('workspaces').select('id').executeTakeFirst())) throw new Error('It holds no workspace.');
    // Any of these may have been ended since the backup, for good reason.
    for (const table of ['sessions', 'invites', 'account_links'] as const) await db.deleteFrom(table).execute();
    await db.destroy();
    missingFileIds = await copyFiles(fileIdsIn(join(staged, DATABASE_FILE)), folder, staged, progress);
  } catch (error) {
    rmSync(staged, { recursive: true, force: true });
    throw new StartupError(`Cannot restore from ${folder}, so nothing was changed: ${(error as Error).message}`);
  }

  const aside = join(dataDir, `before-restore-${new Date().toISOString().replace(/\D/g, '')}`);
  const old = [DATABASE_FILE, `${DATABASE_FILE}-wal`, `${DATABASE_FILE}-shm`, 'files', 'uploads'].filter((name) =>
    existsSync(join(dataDir, name)),
  );
  if (old.length > 0) mkdirSync(aside);
  for (const name of old) renameSync(join(dataDir, name), join(aside, name));
  for (const name of ['files', DATABASE_FILE]) renameSync(join(staged, name), join(dataDir, name));
  rmSync(staged, { recursive: true });
  return { aside: old.length > 0 ? aside : null, missingFileIds };
}
