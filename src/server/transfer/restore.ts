import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { closingAfter, type DataLocation } from '../db/open';
import { DATABASE_FILE, hasSqlite, openSqlite } from '../db/sqlite';
import type { Database } from '../db/tables';
import { OperatorError, reasonOf } from '../operator-error';
import { dumpDatabase, WORKSPACE_FILE } from './backup';
import { copyFiles, fillNewFolder, removingAfter, timestamp } from './folders';
import { loadPostgres } from './load-postgres';
import { markAsUsingPostgres, requireDatabaseUrlIfMarked } from './postgres-marker';
import type { Progress } from './progress';
import { copySqlite, fileIdsIn, requireStopped } from './sqlite-file';

interface Restored {
  /** Where the old data went, as a backup, if there was any. */
  aside: string | null;
  missingFileIds: string[];
}

const WOULD_REPLACE_OTHERS =
  'It holds one workspace, and would replace all that is here. Name a new DATA_DIR and, on PostgreSQL, an empty database.';

function holdsData(dataDir: string): boolean {
  const files = join(dataDir, 'files');
  return hasSqlite(dataDir) || (existsSync(files) && readdirSync(files).length > 0);
}

/** Returns the ids of the files that the backup lacks. */
async function stage(backup: string, staged: string, progress: Progress): Promise<string[]> {
  rmSync(staged, { recursive: true, force: true });
  mkdirSync(staged, { recursive: true, mode: 0o700 });
  copySqlite(join(backup, DATABASE_FILE), join(staged, DATABASE_FILE));
  await closingAfter(openSqlite(staged), async (db) => {
    if (!(await db.selectFrom('workspaces').select('id').executeTakeFirst())) throw new Error('It holds no workspace.');
    // Any of these may have been ended since the backup, for good reason.
    for (const table of ['sessions', 'invites', 'account_links'] as const) await db.deleteFrom(table).execute();
  });
  return copyFiles(fileIdsIn(join(staged, DATABASE_FILE)), backup, staged, progress);
}

function moveEach(names: string[], from: string, to: string): void {
  for (const name of names.filter((name) => existsSync(join(from, name)))) {
    mkdirSync(to, { recursive: true, mode: 0o700 });
    renameSync(join(from, name), join(to, name));
  }
}

/** Checks and prepares everything beside the data, and only then swaps. */
export async function restore(location: DataLocation, backup: string, progress: Progress): Promise<Restored> {
  const { dataDir, databaseUrl } = location;
  if (!hasSqlite(backup)) throw new OperatorError(`${backup} is not a Waypost backup: it has no ${DATABASE_FILE}.`);
  requireDatabaseUrlIfMarked(location);
  if (!databaseUrl) requireStopped(join(dataDir, DATABASE_FILE));

  const staged = join(dataDir, 'restoring');
  const aside = join(dataDir, `before-restore-${timestamp()}`);
  const isOneWorkspace = existsSync(join(backup, WORKSPACE_FILE));
  const beforeReplacing = (db: Database): Promise<void> =>
    isOneWorkspace
      ? Promise.reject(new OperatorError(WOULD_REPLACE_OTHERS))
      : fillNewFolder(aside, (folder) => dumpDatabase(db, folder, { progress }));

  return removingAfter(staged, async () => {
    let missingFileIds: string[];
    try {
      if (isOneWorkspace && holdsData(dataDir)) throw new OperatorError(WOULD_REPLACE_OTHERS);
      missingFileIds = await stage(backup, staged, progress);
      if (databaseUrl) await loadPostgres({ from: staged, databaseUrl, progress, beforeReplacing });
    } catch (error) {
      if (existsSync(aside)) rmSync(aside, { recursive: true });
      throw new OperatorError(`Cannot restore from ${backup}, so nothing was changed: ${reasonOf(error)}`);
    }

    if (databaseUrl) markAsUsingPostgres(dataDir);
    const database = databaseUrl ? [] : [DATABASE_FILE, `${DATABASE_FILE}-wal`, `${DATABASE_FILE}-shm`];
    const names = [...database, 'files', 'uploads'];
    moveEach(names, dataDir, aside);
    moveEach(names, staged, dataDir);
    return { aside: existsSync(aside) ? aside : null, missingFileIds };
  });
}
