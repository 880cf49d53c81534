import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely, Migrator, SqliteAdapter, SqliteDialect, type Migration, type SqliteDatabase } from 'kysely';
import { up as initial } from './migrations/0001-initial';
import type { Database, Tables } from './tables';

export const DATABASE_FILE = 'waypost.db';

/** Only ever appended to: released databases have run these as they stand. */
export const migrations: Record<string, Migration> = { '0001-initial': { up: initial } };

/** SQLite can roll back schema changes, but Kysely does not assume so. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class TransactionalDialect extends SqliteDialect {
  override createAdapter(): SqliteAdapter {
    return new TransactionalAdapter();
  }
}

const MAX_CACHED_STATEMENTS = 500;

/** Kysely prepares every query anew, which costs more than running most of them. */
function withStatementCache(sqlite: Sqlite.Database): SqliteDatabase {
  const statements = new Map<string, Sqlite.Statement>();
  return {
    close: () => sqlite.close(),
    prepare: (sql) => {
      if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
      const statement = statements.get(sql) ?? sqlite.prepare(sql);
      statements.set(sql, statement);
      return statement;
    },
  };
}

/** All the migrations that are due run in one transaction, so a failure leaves the data as it was. */
async function migrate(db: Database, known: Record<string, Migration>): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: () => Promise.resolve(known) } });
  const { error, results } = await migrator.migrateToLatest();
  if (!error) return;
  const failed = results?.find(({ status }) => status === 'Error');
  const reason = error instanceof Error ? error.message : '';
  if (failed) throw new Error(`The upgrade ${failed.migrationName} failed, and the data is as it was: ${reason}`);
  const applied = await db
    .withTables<{ kysely_migration: { name: string } }>()
    .selectFrom('kysely_migration')
    .select('name')
    .execute();
  const isNewer = applied.some(({ name }) => !Object.hasOwn(known, name));
  throw new Error(
    isNewer ? 'It was written by a newer release of Waypost, and has not been touched. Run that release.' : reason,
  );
}

export async function connect(sqlite: Sqlite.Database, known = migrations): Promise<Database> {
  const db = new Kysely<Tables>({ dialect: new TransactionalDialect({ database: withStatementCache(sqlite) }) });
  try {
    sqlite.pragma('journal_mode = WAL');
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    await migrate(db, known);
    return db;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}

export async function openDatabase(dataDir: string): Promise<Database> {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  return connect(new Sqlite(join(dataDir, DATABASE_FILE)));
}
