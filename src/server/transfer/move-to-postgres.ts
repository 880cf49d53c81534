import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isCurrentFormat, readAppliedMigrations } from '../db/migrate';
import { closingAfter } from '../db/open';
import { DATABASE_FILE, reachSqlite } from '../db/sqlite';
import { OperatorError } from '../runtime/operator-error';
import { aloneInDataDir } from './folder-lock';
import { removingAfter, timestamp } from './folders';
import { loadPostgres } from './load-postgres';
import { markAsUsingPostgres } from './postgres-marker';
import type { Progress } from './progress';
import { copySqlite, requireStopped } from './sqlite-file';

/** Loading migrates what it reads, so an older database is copied first, and still suits its own release afterwards. */
async function folderToLoad(dataDir: string, staged: string): Promise<string> {
  const format = await closingAfter(reachSqlite(dataDir), readAppliedMigrations);
  if (isCurrentFormat(format)) return dataDir;
  rmSync(staged, { recursive: true, force: true });
  mkdirSync(staged, { mode: 0o700 });
  copySqlite(join(dataDir, DATABASE_FILE), join(staged, DATABASE_FILE));
  return staged;
}

/** Sign-ins, sequences and commit ids move as they are, so no device can tell. Returns where the old database is kept. */
export async function moveToPostgres(dataDir: string, databaseUrl: string, progress: Progress): Promise<string> {
  requireStopped(join(dataDir, DATABASE_FILE));
  return aloneInDataDir(dataDir, async () => {
    const staged = join(dataDir, 'moving');
    await removingAfter(staged, async () =>
      loadPostgres({
        from: await folderToLoad(dataDir, staged),
        databaseUrl,
        progress,
        beforeReplacing: () => Promise.reject(new OperatorError('It holds accounts already. Name an empty database.')),
      }),
    );
    markAsUsingPostgres(dataDir);
    // Under its old name, a start without DATABASE_URL would quietly serve the past.
    const kept = join(dataDir, `before-move-${timestamp()}.db`);
    renameSync(join(dataDir, DATABASE_FILE), kept);
    return kept;
  });
}
