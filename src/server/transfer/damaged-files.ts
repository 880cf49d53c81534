import { join } from 'node:path';
import { DATABASE_FILE } from '../db/sqlite';
import { hashFile } from '../files/disk';
import type { Progress } from './progress';
import { storedFilesIn } from './sqlite-file';

/** The ids of a backup's files whose bytes are not those that its database names. */
export async function findDamagedFiles(folder: string, missing: string[], progress: Progress): Promise<string[]> {
  const absent = new Set(missing);
  const files = storedFilesIn(join(folder, DATABASE_FILE)).filter(({ id }) => !absent.has(id));
  const damaged: string[] = [];
  for (const [index, { id, sha256 }] of files.entries()) {
    if ((await hashFile(join(folder, 'files', id))) !== sha256) damaged.push(id);
    progress('Checking files', index + 1, files.length);
  }
  return damaged;
}
