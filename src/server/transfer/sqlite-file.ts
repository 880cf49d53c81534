import Sqlite from 'better-sqlite3';
import { OperatorError } from '../operator-error';

/** Finished, and not released. */
export const STORED_FILE_IDS = 'select id from files where sha256 is not null and touched_at > 0';

function withSqlite<Result>(path: string, use: (sqlite: Sqlite.Database) => Result): Result {
  const sqlite = new Sqlite(path, { fileMustExist: true, timeout: 1_000 });
  try {
    return use(sqlite);
  } finally {
    sqlite.close();
  }
}

/** Not a plain copy, which would miss what is still in the write-ahead log. */
export function copySqlite(from: string, to: string): void {
  withSqlite(from, (sqlite) => sqlite.prepare('vacuum into ?').run(to));
}

export function fileIdsIn(path: string): string[] {
  return withSqlite(path, (sqlite) => sqlite.prepare<[], string>(STORED_FILE_IDS).pluck().all());
}

export function isInUse(path: string): boolean {
  try {
    withSqlite(path, (sqlite) => sqlite.exec('pragma locking_mode = exclusive; begin exclusive; commit'));
    return false;
  } catch (error) {
    // Any other failure may be the damage that a restore is for.
    return (error as { code?: string }).code === 'SQLITE_BUSY';
  }
}

export function requireStopped(path: string): void {
  if (isInUse(path)) throw new OperatorError('The server is running. Stop it first.');
}
