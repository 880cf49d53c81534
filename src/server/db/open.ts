import { migrations } from './migrate';
import { openPostgres, reachPostgres } from './postgres';
import { hasSqlite, openSqlite, reachSqlite } from './sqlite';
import type { Database } from './tables';

export interface DataLocation {
  dataDir: string;
  /** Without it, the database is SQLite, in `dataDir`. */
  databaseUrl?: string;
}

/** Whether opening it would make a new SQLite database. */
export function hasNoDatabase({ dataDir, databaseUrl }: DataLocation): boolean {
  return !databaseUrl && !hasSqlite(dataDir);
}

/** Opens the database and brings it up to date. A server gives a `timeout` for PostgreSQL's statements. */
export function openDatabase(
  { dataDir, databaseUrl }: DataLocation,
  known = migrations,
  timeout?: number,
): Promise<Database> {
  return databaseUrl ? openPostgres(databaseUrl, known, timeout) : openSqlite(dataDir, known);
}

/** Opens it as it is, which may be the format of an older release that still serves it. */
export function reachDatabase({ dataDir, databaseUrl }: DataLocation): Database {
  return databaseUrl ? reachPostgres(databaseUrl) : reachSqlite(dataDir);
}

export async function closingAfter<Result>(
  opening: Database | Promise<Database>,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const db = await opening;
  return work(db).finally(() => db.destroy());
}
