import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hashFile } from '../files/disk';
import type { Progress } from './progress';

export interface StoredFile {
  id: string;
  sha256: string | null;
}

/** Ids. */
export interface LostFiles {
  missing: string[];
  damaged: string[];
}

/** Compares the `files` of a folder with what a database says of them. */
export async function findLostFiles(files: StoredFile[], folder: string, progress: Progress): Promise<LostFiles> {
  const lost: LostFiles = { missing: [], damaged: [] };
  for (const [index, { id, sha256 }] of files.entries()) {
    const path = join(folder, 'files', id);
    if (!existsSync(path)) lost.missing.push(id);
    else if ((await hashFile(path)) !== sha256) lost.damaged.push(id);
    progress('Checking files', index + 1, files.length);
  }
  return lost;
}
