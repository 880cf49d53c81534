import { CompiledQuery, PostgresAdapter } from 'kysely';
import { inChunks } from './chunks';
import type { Database, Tables } from './tables';

const valueLists = new Map<string, string>();

function valueListOf(rows: number, columns: number, isNumbered: boolean): string {
  const key = `${rows} ${columns} ${isNumbered}`;
  let next = 0;
  const tuple = (): string => `(${Array.from({ length: columns }, () => (isNumbered ? `$${++next}` : '?')).join()})`;
  const list = valueLists.get(key) ?? Array.from({ length: rows }, tuple).join();
  valueLists.set(key, list);
  return list;
}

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
  const columns = Object.keys(rows[0] ?? {}) as (keyof Tables[Name] & string)[];
  const isNumbered = db.getExecutor().adapter instanceof PostgresAdapter;
  for (const chunk of inChunks(rows)) {
    const values: unknown[] = [];
    for (const row of chunk) for (const column of columns) values.push(row[column]);
    const statement = `insert into ${table} ("${columns.join('","')}") values ${valueListOf(chunk.length, columns.length, isNumbered)} ${onConflict}`;
    await db.executeQuery(CompiledQuery.raw(statement, values));
  }
}
