import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { OperatorError } from '../runtime/operator-error';

// Node cannot lock a file, but SQLite can, and the system lifts such a lock however its process ends.

/** Kept so that no collection closes them. */
const held = new Set<Sqlite.Database>();

/** Returns a function that lets go. */
function lock(dataDir: string, statements: string, refusal: string): () => void {
  let sqlite: Sqlite.Database | undefined;
  const release = (): void => void (sqlite && held.delete(sqlite.close()));
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    sqlite = new Sqlite(join(dataDir, 'lock'), { timeout: 200 });
    held.add(sqlite.exec(statements));
  } catch (error) {
    release();
    // A folder that cannot be written is explained by what comes next, and a share with no locks must still serve.
    if ((error as { code?: string }).code === 'SQLITE_BUSY') throw new OperatorError(refusal);
  }
  return release;
}

/** Until the process ends. Any number of servers may. */
export function shareDataDir(dataDir: string): void {
  lock(
    dataDir,
    'begin; select * from sqlite_master',
    'A restore or a move is replacing the data in DATA_DIR. Start again once it has ended.',
  );
}

export async function aloneInDataDir<Result>(dataDir: string, work: () => Promise<Result>): Promise<Result> {
  const release = lock(
    dataDir,
    'pragma journal_mode = memory; begin exclusive',
    'The server is running on this DATA_DIR, or a restore or a move is. Stop it first.',
  );
  return work().finally(release);
}
