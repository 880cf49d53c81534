import { sql, type Kysely } from 'kysely';
import { isPostgres } from '../db/dialects';
import type { Database } from '../db/tables';

type AnyTables = Record<string, Record<string, unknown>>;

/** Asks the database, so that a table of a later release is not forgotten. */
export async function tablesWith(db: Database, column: 'workspace_id' | 'user_id'): Promise<string[]> {
  const query = isPostgres(db)
    ? sql<{ name: string }>`select table_name::text as name from information_schema.columns
        where table_schema = current_schema() and column_name = ${column}`
    : sql<{ name: string }>`select t.name from sqlite_master t, pragma_table_info(t.name) c
        where t.type = 'table' and c.name = ${column}`;
  return (await query.execute(db)).rows.map(({ name }) => name);
}

export async function deleteRows(db: Database, table: string, values: Record<string, string>): Promise<void> {
  await (db as unknown as Kysely<AnyTables>)
    .deleteFrom(table)
    .where((row) => row.and(values))
    .execute();
}

/** SQLite otherwise leaves deleted text in its file's free pages, and in its log. */
export async function overwritingDeleted(db: Database, work: () => Promise<void>): Promise<void> {
  if (isPostgres(db)) return work();
  await sql`pragma secure_delete = on`.execute(db);
  await work();
  await sql`pragma wal_checkpoint(truncate)`.execute(db);
}
