import { constants, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { chmod, open, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isMissing, type FileStore } from '../files/file-store';
import { OperatorError } from '../runtime/operator-error';
import type { Progress } from './progress';

export async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r+');
  await handle.sync().finally(() => handle.close());
}

async function copyDurably(from: FileStore, id: string, to: string): Promise<void> {
  await from.saveAs(id, to);
  // The copy of a read-only file is read-only too, and could not be flushed.
  await chmod(to, (await stat(to)).mode | constants.S_IWUSR);
  await flush(to);
}

/** Copies into the `files` of a folder, and returns the ids that were not there to copy. */
export async function copyFiles(ids: string[], from: FileStore, to: string, progress: Progress): Promise<string[]> {
  mkdirSync(join(to, 'files'), { recursive: true, mode: 0o700 });
  const missing: string[] = [];
  for (const [index, id] of ids.entries()) {
    const target = join(to, 'files', id);
    try {
      if (!existsSync(target)) await copyDurably(from, id, target);
    } catch (error) {
      if (!isMissing(error)) throw error;
      missing.push(id);
    }
    progress('Files', index + 1, ids.length);
  }
  return missing;
}

/** For the name of something that is set aside. */
export function timestamp(): string {
  return new Date().toISOString().replace(/\D/g, '');
}

/** Removes the folder however `work` ends, also by Ctrl-C, since it holds what people wrote. */
export async function removingAfter<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const remove = (): void => {
    if (existsSync(folder)) rmSync(folder, { recursive: true, maxRetries: 3 });
  };
  const interrupt = (): void => {
    console.error('\nStopped before the end.');
    process.exit(1);
  };
  process.on('exit', remove).on('SIGINT', interrupt).on('SIGTERM', interrupt).on('SIGHUP', interrupt);
  try {
    return await work();
  } finally {
    remove();
    process.off('exit', remove).off('SIGINT', interrupt).off('SIGTERM', interrupt).off('SIGHUP', interrupt);
  }
}

/** The folder appears only once it is filled. */
export async function fillNewFolder<Result>(
  folder: string,
  fill: (partial: string) => Promise<Result>,
): Promise<Result> {
  if (existsSync(folder)) throw new OperatorError('It exists already. Name a new folder.');
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}.partial-`);
  return removingAfter(partial, async () => {
    const result = await fill(partial);
    renameSync(partial, folder);
    return result;
  });
}
