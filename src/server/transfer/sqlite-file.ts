import { statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { lockOthersOut } from '../db/sqlite';
import { OperatorError } from '../runtime/operator-error';
import type { StoredFile } from './lost-files';

/** Finished, and not released. */
export const STORED_FILES = 'select id, sha256 from files where sha256 is not null and touched_at > 0';

const SMALLEST_PAGE = 512;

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

export function storedFilesIn(path: string): StoredFile[] {
  return withSqlite(path, (sqlite) => sqlite.prepare<[], StoredFile>(STORED_FILES).all());
}

export function fileIdsIn(path: string): string[] {
  return storedFilesIn(path).map(({ id }) => id);
}

/** Uploads too. None if there is no database, or if it has the damage that a restore is for. */
export function everyFileIdIn(path: string): string[] {
  try {
    return withSqlite(path, (sqlite) => sqlite.prepare<[], string>('select id from files').pluck().all());
  } catch {
    return [];
  }
}

/** SQLite would read the rest of a last page as zeros. */
export function requireWholePages(path: string): void {
  if (statSync(path).size % SMALLEST_PAGE !== 0) throw new Error('Its database is cut short.');
}

export function requireIntact(path: string): void {
  const verdict = withSqlite(path, (sqlite) => sqlite.pragma('integrity_check(1)', { simple: true }));
  if (verdict !== 'ok') throw new Error('Its database is damaged.');
}

export function isInUse(path: string): boolean {
  try {
    return !withSqlite(path, lockOthersOut);
  } catch {
    // Any other failure may be the damage that a restore is for.
    return false;
  }
}

export function requireStopped(path: string): void {
  if (isInUse(path)) throw new OperatorError('The server is running. Stop it first.');
}
