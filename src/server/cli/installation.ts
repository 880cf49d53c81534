import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { closingAfter, openDatabase, type DataLocation } from '../db/open';
import { DATABASE_FILE, MOVED_DATABASE_FILE } from '../db/sqlite';
import type { Database } from '../db/tables';
import { OperatorError, reasonOf } from '../operator-error';

export function hasSqlite(dataDir: string): boolean {
  return existsSync(join(dataDir, DATABASE_FILE));
}

function refuseIfMoved({ dataDir, databaseUrl }: DataLocation): void {
  if (!databaseUrl && !hasSqlite(dataDir) && existsSync(join(dataDir, MOVED_DATABASE_FILE)))
    throw new OperatorError(`The database of ${dataDir} has moved to PostgreSQL. Set DATABASE_URL.`);
}

/** A mistyped DATA_DIR must not look like an empty installation. */
export function requireInstallation(location: DataLocation): void {
  refuseIfMoved(location);
  if (!location.databaseUrl && !hasSqlite(location.dataDir))
    throw new OperatorError(`There is no Waypost database in DATA_DIR (${location.dataDir}).`);
}

/** Makes the database if there is none. The address is left out of errors, since it holds a password. */
export async function openInstallation(location: DataLocation): Promise<Database> {
  refuseIfMoved(location);
  return openDatabase(location).catch((error: unknown) => {
    const place = location.databaseUrl ? 'at DATABASE_URL' : `in DATA_DIR (${location.dataDir})`;
    throw new OperatorError(`Cannot open the database ${place}: ${reasonOf(error)}`);
  });
}

export function withInstallation<Result>(
  location: DataLocation,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  requireInstallation(location);
  return closingAfter(openInstallation(location), work);
}

/** With only one workspace, it need not be named. */
export async function chooseWorkspace(db: Database, wanted: string | undefined): Promise<string> {
  const ids = (await db.selectFrom('workspaces').select('id').execute()).map(({ id }) => id);
  const chosen = wanted ?? (ids.length === 1 ? ids[0] : undefined);
  if (chosen && ids.includes(chosen)) return chosen;
  if (ids.length === 0)
    throw new OperatorError('There is no workspace yet. Start the server, or run waypost create-workspace.');
  const problem =
    wanted === undefined ? 'There are several workspaces' : `There is no workspace ${JSON.stringify(wanted)}`;
  throw new OperatorError(`${problem}. Run waypost workspaces, and give an id to --workspace.`);
}
