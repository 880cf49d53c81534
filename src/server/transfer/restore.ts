import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { closingAfter, type DataLocation } from '../db/open';
import { DATABASE_FILE, openSqlite } from '../db/sqlite';
import { OperatorError, reasonOf } from '../operator-error';
import { dumpDatabase } from './backup';
import { copyFiles } from './folders';
import { loadPostgres } from './load-postgres';
import type { Progress } from './progress';
import { copySqlite, fileIdsIn, requireStopped } from './sqlite-file';

interface Restored {
  /** Where the old data went, as a backup, if there was any. */
  aside: string | null;
  missingFileIds: string[];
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

/** Checks and prepares everything beside the data, and only then swaps. */
export async function restore(
  { dataDir, databaseUrl }: DataLocation,
  backup: string,
  progress: Progress,
): Promise<Restored> {
  if (!existsSync(join(backup, DATABASE_FILE)))
    throw new OperatorError(`${backup} is not a Waypost backup: it has no ${DATABASE_FILE}.`);
  if (!databaseUrl) requireStopped(join(dataDir, DATABASE_FILE));

  const staged = join(dataDir, 'restoring');
  const aside = join(dataDir, `before-restore-${new Date().toISOString().replace(/\D/g, '')}`);
  let missingFileIds: string[];
  try {
    missingFileIds = await stage(backup, staged, progress);
    if (databaseUrl)
      await loadPostgres({
        from: staged,
        databaseUrl,
        progress,
        beforeReplacing: (db) => dumpDatabase(db, aside, { progress }),
      });
  } catch (error) {
    for (const folder of [staged, aside]) if (existsSync(folder)) rmSync(folder, { recursive: true });
    throw new OperatorError(`Cannot restore from ${backup}, so nothing was changed: ${reasonOf(error)}`);
  }

  const database = databaseUrl ? [] : [DATABASE_FILE, `${DATABASE_FILE}-wal`, `${DATABASE_FILE}-shm`];
  const move = (from: string, to: string): void => {
    for (const name of [...database, 'files', 'uploads'].filter((name) => existsSync(join(from, name)))) {
      mkdirSync(to, { recursive: true, mode: 0o700 });
      renameSync(join(from, name), join(to, name));
    }
  };
  move(dataDir, aside);
  move(staged, dataDir);
  rmSync(staged, { recursive: true });
  return { aside: existsSync(aside) ? aside : null, missingFileIds };
}
