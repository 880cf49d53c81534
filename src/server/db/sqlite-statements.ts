import type Sqlite from 'better-sqlite3';
import type { SqliteDatabase, SqliteStatement } from 'kysely';

const MAX_CACHED_STATEMENTS = 500;

/** The driver takes several times as long to make an object of a wide row as to read it. Copies of one blank are quick. */
function withQuickRows(statement: Sqlite.Statement<unknown[], unknown[]>): SqliteStatement {
  const names = statement.columns().map(({ name }) => name);
  const blank = { ...Object.fromEntries<unknown>(names.map((name) => [name, null])) };
  const toRow = (values: unknown[]): unknown => {
    const row = { ...blank };
    names.forEach((name, index) => (row[name] = values[index]));
    return row;
  };
  statement.raw();
  return {
    reader: true,
    run: (parameters) => statement.run(parameters),
    all: (parameters) => statement.all(parameters).map(toRow),
    *iterate(parameters) {
      for (const values of statement.iterate(parameters)) yield toRow(values);
    },
  };
}

/** Kysely prepares every query anew, which costs more than running most of them. */
export function withStatementCache(sqlite: Sqlite.Database): SqliteDatabase {
  const statements = new Map<string, SqliteStatement>();
  const prepare = (sql: string): SqliteStatement => {
    const statement = sqlite.prepare<unknown[], unknown[]>(sql);
    return statement.reader ? withQuickRows(statement) : statement;
  };
  return {
    close: () => sqlite.close(),
    prepare: (sql) => {
      if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
      const statement = statements.get(sql) ?? prepare(sql);
      statements.set(sql, statement);
      return statement;
    },
  };
}
