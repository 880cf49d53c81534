import { CompiledQuery, PostgresAdapter } from 'kysely';
import { inChunks } from './chunks';
import type { Database, Tables } from './tables';

/**
 * Inserts many rows with the same columns. Kysely's builder takes longer over them than the database does.
 * `onConflict` is SQL, and never comes from a caller.
 */
export async function insertRows<Name extends keyof Tables>(
  db: Database,
  table: Name,
  rows: Tables[Name][],
  onConflict = '',
): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]) as (keyof Tables[Name] & string)[];
  const names = `"${columns.join('","')}"`;
  const insert = (source: string, values: unknown[]): Promise<unknown> =>
    db.executeQuery(CompiledQuery.raw(`insert into ${table} (${names}) ${source} ${onConflict}`, values));

  if (db.getExecutor().adapter instanceof PostgresAdapter) {
    // One round trip, and no thousands of parameters to plan.
    await insert(`select ${names} from json_populate_recordset(null::${table}, $1)`, [JSON.stringify(rows)]);
    return;
  }
  const tuple = `(${columns.map(() => '?').join()})`;
  for (const chunk of inChunks(rows)) {
    const values: unknown[] = [];
    for (const row of chunk) for (const column of columns) values.push(row[column]);
    await insert(`values ${tuple}${`,${tuple}`.repeat(chunk.length - 1)}`, values);
  }
}
