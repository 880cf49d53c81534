import { join } from 'node:path';
import { sql } from 'kysely';
import { closingAfter, type DataLocation } from '../db/open';
import { lockServersOut, reachPostgres, SERVING_LOCK } from '../db/postgres';
import { DATABASE_FILE } from '../db/sqlite';
import type { Database } from '../db/tables';
import { OperatorError } from '../runtime/operator-error';
import { aloneInDataDir } from './folder-lock';
import { requireStopped } from './sqlite-file';

// With the files in a bucket, machines share no folder, and only PostgreSQL can tell one of another.

function holding<Result>(
  databaseUrl: string | undefined,
  lock: (connection: Database) => Promise<unknown>,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!databaseUrl) return work();
  return closingAfter(reachPostgres(databaseUrl), (db) =>
    db.connection().execute((connection) => lock(connection).then(work)),
  );
}

export async function withServersStopped<Result>(
  { dataDir, databaseUrl }: DataLocation,
  work: () => Promise<Result>,
): Promise<Result> {
  requireStopped(join(dataDir, DATABASE_FILE));
  const lock = async (connection: Database): Promise<void> => {
    if (!(await lockServersOut(connection, 'session')))
      throw new OperatorError('A server is running on this database. Stop every one first.');
  };
  return aloneInDataDir(dataDir, () => holding(databaseUrl, lock, work));
}

/** For a command that writes files, so that no restore or move on any machine begins meanwhile. */
export function countingAsServer<Result>({ databaseUrl }: DataLocation, work: () => Promise<Result>): Promise<Result> {
  const lock = sql.raw(`select pg_advisory_lock_shared(${SERVING_LOCK})`);
  return holding(databaseUrl, (connection) => lock.execute(connection), work);
}
