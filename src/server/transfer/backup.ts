import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConsistently } from '../db/consistent-read';
import { readAppliedMigrations } from '../db/migrate';
import { closingAfter, reachDatabase, type DataLocation } from '../db/open';
import { DATABASE_FILE, openSqlite } from '../db/sqlite';
import type { Database } from '../db/tables';
import { reachFileStore, type FilesLocation } from '../files/open-store';
import { copyFiles, fillNewFolder, flush } from './folders';
import { findLostFiles, type LostFiles } from './lost-files';
import type { Progress } from './progress';
import { copySqlite, fileIdsIn, storedFilesIn } from './sqlite-file';
import { copyTables, listTables } from './tables';

/** Marks the backup of one workspace, and holds its id. */
export const WORKSPACE_FILE = 'only-workspace';

const MAX_ATTEMPTS = 5;

interface Options {
  workspaceId?: string;
  progress: Progress;
}

/** Writes a SQLite database of the source's own format, so that a backup before an upgrade suits the old release. */
export async function dumpDatabase(from: Database, folder: string, options: Options): Promise<void> {
  await closingAfter(openSqlite(folder, await readAppliedMigrations(from)), (target) =>
    target.transaction().execute(async (to) => copyTables({ from, to, tables: await listTables(to), ...options })),
  );
}

async function copyDatabase(location: DataLocation, folder: string, options: Options): Promise<void> {
  if (location.databaseUrl || options.workspaceId)
    await closingAfter(reachDatabase(location), (db) =>
      readConsistently(db, (from) => dumpDatabase(from, folder, options)),
    );
  else copySqlite(join(location.dataDir, DATABASE_FILE), join(folder, DATABASE_FILE));
}

/** Safe while the server runs. What is left of a damaged file is kept, since it may be all there is. */
export function backUp(location: DataLocation & FilesLocation, target: string, options: Options): Promise<LostFiles> {
  return fillNewFolder(target, async (folder) => {
    const copy = join(folder, DATABASE_FILE);
    // Files never change, but one can be deleted between the database's copy and its own. A newer copy leaves it out.
    let missing: string[] = [];
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      const missingBefore = new Set(missing);
      rmSync(copy, { force: true });
      await copyDatabase(location, folder, options);
      missing = await copyFiles(fileIdsIn(copy), reachFileStore(location), folder, options.progress);
      if (missing.every((id) => missingBefore.has(id))) break;
    }
    if (options.workspaceId) writeFileSync(join(folder, WORKSPACE_FILE), options.workspaceId);
    const wanted = new Set(fileIdsIn(copy));
    for (const id of readdirSync(join(folder, 'files'))) if (!wanted.has(id)) rmSync(join(folder, 'files', id));
    await flush(copy);
    return findLostFiles(storedFilesIn(copy), folder, options.progress);
  });
}
