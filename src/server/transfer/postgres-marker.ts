import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasNoDatabase, type DataLocation } from '../db/open';
import { OperatorError } from '../runtime/operator-error';

const MARKER = 'uses-postgres';

export function markAsUsingPostgres(dataDir: string): void {
  if (existsSync(join(dataDir, MARKER))) return;
  writeFileSync(join(dataDir, MARKER), 'The database that these files belong to is at DATABASE_URL.\n');
}

/** A forgotten DATABASE_URL must not start an empty installation on top of another's files. */
export function requireDatabaseUrlIfMarked(location: DataLocation): void {
  const { dataDir } = location;
  if (!hasNoDatabase(location) || !existsSync(join(dataDir, MARKER))) return;
  throw new OperatorError(`The database of ${dataDir} is in PostgreSQL. Set DATABASE_URL, or name another DATA_DIR.`);
}
