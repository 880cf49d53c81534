import { CompiledQuery } from 'kysely';
import { inChunks } from './chunks';
import { isPostgres } from './dialects';
import type { Database, Tables } from './tables';

/** Reading a row column by column takes several times as long, and rows mostly have their columns in one order. */
function valuesOf<Row extends object>(row: Row, columns: (keyof Row)[]): unknown[] {
  const keys = Object.keys(row);
  return columns.every((column, index) => column === keys[index])
    ? Object.values(row)
    : columns.map((column) => row[column]);
}

/**
 * Inserts many rows with the same columns, and returns how many went in. Kysely's builder takes longer over them than
 * the database does, and so does handing over their values, so one that all the rows share is handed over once.
 * `onConflict` is SQL, and never comes from a caller.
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
  const grid = rows.map((row) => valuesOf(row, columns));
  const varying = columns.filter((column, index) => {
    const value = first[column];
    return grid.some((values) => values[index] !== value);
  });
  const insert = async (names: string[], source: string, values: unknown[]): Promise<number> => {
    const statement = `insert into ${table} ("${names.join('","')}") ${source} ${onConflict}`;
    return Number((await db.executeQuery(CompiledQuery.raw(statement, values))).numAffectedRows);
  };

  if (isPostgres(db)) {
    // One round trip, and no thousands of parameters to plan. A missing field is taken from the first row.
    const source = `select "${columns.join('","')}" from json_populate_recordset(json_populate_record(null::${table}, $1), $2)`;
    return insert(columns, source, [JSON.stringify(first), JSON.stringify(rows, varying)]);
  }
  const own = varying.length > 0 ? varying : columns;
  const shared = columns.filter((column) => !own.includes(column));
  const tuple = `(${own.map(() => '?').join()})`;
  const indexes = own.map((column) => columns.indexOf(column));
  let count = 0;
  for (const chunk of inChunks(grid)) {
    const values: unknown[] = shared.map((column) => first[column]);
    for (const row of chunk) for (const index of indexes) values.push(row[index]);
    // Without a `where`, SQLite would read `on conflict` as the start of a join.
    const source = `select ${'?,'.repeat(shared.length)}* from (values ${tuple}${`,${tuple}`.repeat(chunk.length - 1)}) where true`;
    count += await insert([...shared, ...own], source, values);
  }
  return count;
}
