import { chmodSync, copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { closingAfter } from '../db/open';
import { DATABASE_FILE, openSqlite } from '../db/sqlite';
import type { Database } from '../db/tables';
import { reachFileStore } from '../files/open-store';
import { auditCommand } from './audit-command';
import { copyFiles } from './folders';
import { findLostFiles, type StoredFile } from './lost-files';
import type { Progress } from './progress';
import { copySqlite, storedFilesIn, requireIntact, requireWholePages } from './sqlite-file';

function copyDatabase(from: string, to: string): void {
  requireWholePages(from);
  try {
    copySqlite(from, to);
  } catch (error) {
    if (!/^SQLITE_(READONLY|CANTOPEN)/.test((error as { code?: string }).code ?? '')) throw error;
    // SQLite needs a file beside the database even to read it, which a read-only backup has no place for.
    for (const suffix of ['', '-wal'].filter((suffix) => existsSync(from + suffix))) {
      copyFileSync(from + suffix, to + suffix);
      chmodSync(to + suffix, 0o600);
    }
  }
  requireIntact(to);
}

/** Any of these may have been ended since the backup, for good reason. Incoming webhooks go on: alerts must not stop unseen. */
async function endWhatMayHaveEnded(db: Database): Promise<void> {
  for (const table of ['sessions', 'invites', 'account_links', 'import_locks'] as const)
    await db.deleteFrom(table).execute();
  await db
    .updateTable('outgoing_webhooks')
    .set({ state: 'PAUSED', next_try_at: null })
    .where('state', '=', 'ACTIVE')
    .execute();
  const stopped = { state: 'STOPPED', run_id: null, claimed_until: null } as const;
  await db.updateTable('import_jobs').set(stopped).where('state', '=', 'RUNNING').execute();
}

/** Makes a checked copy of the database that is ready to serve, and returns the files that it needs. */
export async function stageDatabase(backup: string, staged: string): Promise<StoredFile[]> {
  rmSync(staged, { recursive: true, force: true });
  mkdirSync(staged, { recursive: true, mode: 0o700 });
  copyDatabase(join(backup, DATABASE_FILE), join(staged, DATABASE_FILE));
  await closingAfter(openSqlite(staged), async (db) => {
    if (!(await db.selectFrom('workspaces').select('id').executeTakeFirst())) throw new Error('It holds no workspace.');
    await endWhatMayHaveEnded(db);
    await auditCommand(db, 'restored');
  });
  return storedFilesIn(join(staged, DATABASE_FILE));
}

/** Returns the ids of those that are missing or damaged. */
export async function stageFiles(
  files: StoredFile[],
  backup: string,
  staged: string,
  progress: Progress,
): Promise<string[]> {
  await copyFiles(
    files.map(({ id }) => id),
    reachFileStore({ dataDir: backup }),
    staged,
    progress,
  );
  const { missing, damaged } = await findLostFiles(files, staged, progress);
  for (const id of damaged) rmSync(join(staged, 'files', id));
  return [...missing, ...damaged];
}
