import { CompiledQuery } from 'kysely';
import { inChunks } from './chunks';
import { isPostgres } from './dialects';
import type { Database, Tables } from './tables';

/**
 * Inserts many rows with the same columns, and returns how many went in. Kysely's builder takes longer over them than
 * the database does. `onConflict` is SQL, and never comes from a caller.
 */
export async function insertRows<Name extends keyof Tables>(
  db: Database,
  table: Name,
  rows: Tables[Name][],
  onConflict = '',
): Promise<number> {
  const [first] = rows;
  if (!first) return 0;
  const columns = Object.keys(first) as (keyof Tables[Name] & string)[];
  const names = `"${columns.join('","')}"`;
  const insert = async (source: string, values: unknown[]): Promise<number> => {
    const statement = `insert into ${table} (${names}) ${source} ${onConflict}`;
    return Number((await db.executeQuery(CompiledQuery.raw(statement, values))).numAffectedRows);
  };
  // One round trip, and no thousands of parameters to plan.
  if (isPostgres(db))
    return insert(`select ${names} from json_populate_recordset(null::${table}, $1)`, [JSON.stringify(rows)]);

  const tuple = `(${columns.map(() => '?').join()})`;
  let count = 0;
  for (const chunk of inChunks(rows)) {
    const values: unknown[] = [];
    for (const row of chunk) for (const column of columns) values.push(row[column]);
    count += await insert(`values ${chunk.map(() => tuple).join()}`, values);
  }
  return count;
}
