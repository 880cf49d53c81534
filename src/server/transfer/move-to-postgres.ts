import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { DATABASE_FILE } from '../db/sqlite';
import { OperatorError } from '../operator-error';
import { aloneInDataDir } from './folder-lock';
import { timestamp } from './folders';
import { loadPostgres } from './load-postgres';
import { markAsUsingPostgres } from './postgres-marker';
import type { Progress } from './progress';
import { requireStopped } from './sqlite-file';

/** Sign-ins, sequences and commit ids move as they are, so no device can tell. Returns where the old database is kept. */
export async function moveToPostgres(dataDir: string, databaseUrl: string, progress: Progress): Promise<string> {
  requireStopped(join(dataDir, DATABASE_FILE));
  return aloneInDataDir(dataDir, async () => {
    await loadPostgres({
      from: dataDir,
      databaseUrl,
      progress,
      beforeReplacing: () => Promise.reject(new OperatorError('It holds accounts already. Name an empty database.')),
    });
    markAsUsingPostgres(dataDir);
    // Under its old name, a start without DATABASE_URL would quietly serve the past.
    const kept = join(dataDir, `before-move-${timestamp()}.db`);
    renameSync(join(dataDir, DATABASE_FILE), kept);
    return kept;
  });
}
