import { constants, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { copyFile, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { OperatorError } from '../operator-error';
import type { Progress } from './progress';

export async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r+');
  await handle.sync().finally(() => handle.close());
}

/** Copies between the `files` of two folders, and returns the ids that were not there to copy. */
export async function copyFiles(ids: string[], from: string, to: string, progress: Progress): Promise<string[]> {
  mkdirSync(join(to, 'files'), { recursive: true, mode: 0o700 });
  const missing: string[] = [];
  for (const [index, id] of ids.entries()) {
    const target = join(to, 'files', id);
    try {
      if (!existsSync(target))
        await copyFile(join(from, 'files', id), target, constants.COPYFILE_FICLONE).then(() => flush(target));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      missing.push(id);
    }
    progress('Files', index + 1, ids.length);
  }
  return missing;
}

/** The folder appears only once it is whole. */
export async function fillNewFolder<Result>(
  folder: string,
  fill: (partial: string) => Promise<Result>,
): Promise<Result> {
  if (existsSync(folder)) throw new OperatorError('It exists already. Name a new folder.');
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}.partial-`);
  try {
    const result = await fill(partial);
    renameSync(partial, folder);
    return result;
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}
