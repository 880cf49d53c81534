import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import {
  Kysely,
  SqliteAdapter,
  SqliteDriver,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type DatabaseConnection,
} from 'kysely';
import { migrate, migrations } from './migrate';
import { withStatementCache } from './sqlite-statements';
import type { Database, Tables } from './tables';

export const DATABASE_FILE = 'waypost.db';

export function hasSqlite(folder: string): boolean {
  return existsSync(join(folder, DATABASE_FILE));
}

/** SQLite can roll back schema changes, but Kysely does not assume so. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class Driver extends SqliteDriver {
  constructor(private readonly sqlite: Sqlite.Database) {
    super({ database: withStatementCache(sqlite) });
  }

  /** SQLite may roll back by itself, as on a full disk. A second rollback would fail, and hide that error. */
  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    if (this.sqlite.inTransaction) await super.rollbackTransaction(connection);
  }
}

function wrap(sqlite: Sqlite.Database): Database {
  return new Kysely<Tables>({
    dialect: {
      createDriver: () => new Driver(sqlite),
      createAdapter: () => new TransactionalAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
}

export function reachSqlite(dataDir: string): Database {
  return wrap(new Sqlite(join(dataDir, DATABASE_FILE), { fileMustExist: true }));
}

/** Returns false if another connection is open. The lock stays until the locking mode is normal again. */
export function lockOthersOut(sqlite: Sqlite.Database): boolean {
  try {
    sqlite.exec('pragma locking_mode = exclusive; begin exclusive; commit');
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === 'SQLITE_BUSY') return false;
    throw error;
  }
}

export async function connectSqlite(sqlite: Sqlite.Database, known = migrations): Promise<Database> {
  const db = wrap(sqlite);
  try {
    sqlite.pragma('journal_mode = WAL');
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    // The log would otherwise stay as large as the largest transaction, such as a migration.
    sqlite.pragma('journal_size_limit = 64000000');
    await migrate(db, known, () => Promise.resolve(lockOthersOut(sqlite)));
    // Only the next read lets go of the lock.
    sqlite.exec('pragma locking_mode = normal; select 1 from sqlite_master');
    // What a savepoint would undo need not outlive the process. A migration's might not fit in memory.
    sqlite.pragma('temp_store = MEMORY');
    return db;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}

export async function openSqlite(dataDir: string, known = migrations): Promise<Database> {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  return connectSqlite(new Sqlite(join(dataDir, DATABASE_FILE)), known);
}
