import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DataLocation } from '../db/open';
import { hasSqlite } from '../db/sqlite';
import { OperatorError } from '../operator-error';

const MARKER = 'uses-postgres';

export function markAsUsingPostgres(dataDir: string): void {
  writeFileSync(join(dataDir, MARKER), 'The database that these files belong to is at DATABASE_URL.\n');
}

/** A forgotten DATABASE_URL must not start an empty installation on top of another's files. */
export function requireDatabaseUrlIfMarked({ dataDir, databaseUrl }: DataLocation): void {
  if (databaseUrl || hasSqlite(dataDir) || !existsSync(join(dataDir, MARKER))) return;
  throw new OperatorError(`The database of ${dataDir} is in PostgreSQL. Set DATABASE_URL, or name another DATA_DIR.`);
}
