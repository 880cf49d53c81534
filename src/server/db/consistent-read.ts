import type { Database } from './tables';

/** Runs reads against one state of the database. SQLite's transactions see one anyway. */
export function readConsistently<Result>(db: Database, read: (db: Database) => Promise<Result>): Promise<Result> {
  return db.transaction().setIsolationLevel('repeatable read').execute(read);
}
