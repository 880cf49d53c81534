import { PostgresAdapter, sql, type Expression, type SqlBool } from 'kysely';
import type { Database } from './tables';

export function isPostgres(db: Database): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}

/** Like `in`, but one parameter holds all the ids, so any number of them takes one prepared statement. */
export function isOneOf(db: Database, column: string, ids: string[]): Expression<SqlBool> {
  // A planner without statistics still knows what to do with one.
  if (ids.length === 1) return sql`${sql.ref(column)} = ${ids[0]}`;
  return isPostgres(db)
    ? sql`${sql.ref(column)} = any(${ids})`
    : sql`${sql.ref(column)} in (select value from json_each(${JSON.stringify(ids)}))`;
}
