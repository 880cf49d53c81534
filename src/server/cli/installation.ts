import { isCurrentFormat, migrations, readAppliedMigrations } from '../db/migrate';
import { closingAfter, hasNoDatabase, openDatabase, reachDatabase, type DataLocation } from '../db/open';
import type { Database } from '../db/tables';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import { shareDataDir } from '../transfer/folder-lock';
import { requireDatabaseUrlIfMarked } from '../transfer/postgres-marker';

const POSTGRES_UNDEFINED_TABLE = '42P01';

/**
 * A mistyped DATA_DIR or DATABASE_URL must not look like an empty installation.
 * Returns its format, if that can be read.
 */
export async function requireInstallation(location: DataLocation): Promise<typeof migrations | undefined> {
  requireDatabaseUrlIfMarked(location);
  if (hasNoDatabase(location))
    throw new OperatorError(`There is no Waypost database in DATA_DIR (${location.dataDir}).`);
  try {
    return await closingAfter(reachDatabase(location), readAppliedMigrations);
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === POSTGRES_UNDEFINED_TABLE)
      throw new OperatorError('There is no Waypost database at DATABASE_URL.');
    // Opening it explains whatever else is wrong.
    return undefined;
  }
}

/** Makes the database if there is none. The address is left out of errors, since it holds a password. */
export async function openInstallation(
  location: DataLocation,
  format = migrations,
  timeout?: number,
): Promise<Database> {
  requireDatabaseUrlIfMarked(location);
  return openDatabase(location, format, timeout).catch((error: unknown) => {
    const place = location.databaseUrl ? 'at DATABASE_URL' : `in DATA_DIR (${location.dataDir})`;
    throw new OperatorError(`Cannot open the database ${place}: ${reasonOf(error)}`);
  });
}

/** Leaves the database in the format that it has, since an older release may still be serving it. */
export async function withInstallation<Result>(
  location: DataLocation,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const format = await requireInstallation(location);
  return closingAfter(openInstallation(location, format), work);
}

export function requireCurrentFormat(format: typeof migrations): void {
  if (isCurrentFormat(format)) return;
  throw new OperatorError(
    'The database is in the format of an older release. Start this release’s server once, which upgrades it.',
  );
}

/** For a command that writes as this release's server does. No restore or move begins until the process ends. */
export async function openBesideServer(location: DataLocation, timeout?: number): Promise<Database> {
  const format = await requireInstallation(location);
  if (format) requireCurrentFormat(format);
  shareDataDir(location.dataDir);
  return openInstallation(location, migrations, timeout);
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
