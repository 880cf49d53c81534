import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { createDatabase, dropDatabase } from './postgres';

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'waypost-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty folder and, when the suite runs on PostgreSQL, an empty database. */
export async function newLocation(databaseOptions?: string) {
  const postgresUrl: string | undefined = inject('postgresUrl');
  const databaseUrl = postgresUrl && (await createDatabase(postgresUrl, databaseOptions));
  // Its files go far more quickly before they have reached the disk.
  if (databaseUrl) onTestFinished(() => dropDatabase(databaseUrl));
  return { dataDir: temporaryFolder(), databaseUrl };
}
