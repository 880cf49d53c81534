import { sql } from 'kysely';
import { readConsistently } from '../db/consistent-read';
import { closingAfter } from '../db/open';
import { lockServersOut, openPostgres } from '../db/postgres';
import { openSqlite } from '../db/sqlite';
import type { Database } from '../db/tables';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import type { Progress } from './progress';
import { copyTables, listTables } from './tables';

interface Load {
  /** The folder with the SQLite database to load. */
  from: string;
  databaseUrl: string;
  /** Called if PostgreSQL holds any accounts, before they go. */
  beforeReplacing: (db: Database) => Promise<void>;
  /** If it throws, PostgreSQL stays as it was. */
  beforeCommit?: () => void;
  progress: Progress;
}

/** Replaces all that PostgreSQL holds, in one transaction that no server can start during. */
export async function loadPostgres({
  from: folder,
  databaseUrl,
  beforeReplacing,
  beforeCommit,
  progress,
}: Load): Promise<void> {
  const load = async (from: Database, to: Database): Promise<void> => {
    if (!(await lockServersOut(to, 'transaction')))
      throw new OperatorError('A server is running on this database. Stop every one first.');
    if (await to.selectFrom('users').select('id').limit(1).executeTakeFirst()) await beforeReplacing(to);

    const tables = await listTables(from);
    const names = sql.join(tables.map(({ name }) => sql.table(name)));
    await sql`truncate ${names}, search_blocks, search_changes`.execute(to);
    await copyTables({ from, to, tables, progress });
    // Until it has statistics, the planner takes the tables for empty.
    await sql`analyze ${names}`.execute(to);
    beforeCommit?.();
  };
  const opening = openPostgres(databaseUrl).catch((error: unknown) => {
    throw new OperatorError(`The database at DATABASE_URL cannot be used. ${reasonOf(error)}`);
  });
  await closingAfter(opening, (postgres) =>
    closingAfter(openSqlite(folder), (sqlite) =>
      readConsistently(sqlite, (from) => postgres.transaction().execute((to) => load(from, to))),
    ),
  );
}
