import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import type { DataLocation } from '../db/open';
import { DATABASE_FILE } from '../db/sqlite';
import type { Services } from '../services';
import { isInUse, STORED_FILES } from '../transfer/sqlite-file';

// A server can run with these, and may have to, so they get a warning only.

const FILES_TO_LOOK_FOR = 20;

/** Ask before this process opens the database. */
export function sharesSqlite({ dataDir, databaseUrl }: DataLocation): boolean {
  return !databaseUrl && isInUse(join(dataDir, DATABASE_FILE));
}

export async function lacksItsFiles({ db, disk }: Services): Promise<boolean> {
  const { rows: some } = await sql<{ id: string }>`${sql.raw(STORED_FILES)} limit ${FILES_TO_LOOK_FOR}`.execute(db);
  return some.length > 0 && !some.some(({ id }) => existsSync(disk.pathOf(id)));
}
