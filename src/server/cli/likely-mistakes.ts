import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { DataLocation } from '../db/open';
import { DATABASE_FILE } from '../db/sqlite';
import { isInUse } from '../transfer/sqlite-file';

// A server can run with these, and may have to, so they get a warning only.

function sqliteBinary(): string {
  const manifest = createRequire(import.meta.url).resolve('better-sqlite3/package.json');
  return join(dirname(manifest), 'build', 'Release', 'better_sqlite3.node');
}

/**
 * The headers of Node 24.19 and later make an addon call this function as its objects are collected, and Node 24 then
 * aborts. A binary from older headers does not name it.
 */
export function sqliteMayAbort(nodeVersion = process.versions.node, binary = sqliteBinary()): boolean {
  if (!nodeVersion.startsWith('24.') || !existsSync(binary)) return false;
  return readFileSync(binary).includes('RemoveEnvironmentCleanupHook');
}

/** Ask before this process opens the database. */
export function sharesSqlite({ dataDir, databaseUrl }: DataLocation): boolean {
  return !databaseUrl && isInUse(join(dataDir, DATABASE_FILE));
}
