import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './run.js';

/**
 * @param {string} path relative to the project
 * @returns {string[]} it, or the files beneath it, with forward slashes
 */
export function filesAt(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesAt(`${path}/${name}`));
}

/**
 * Does a step unless its outputs exist and were made from these very inputs. It goes by content,
 * because a checkout or a copy changes the times of files.
 * @param {{ name: string, inputs: string[], outputs: string[] }} step
 * @param {() => unknown} work
 * @returns {Promise<void>}
 */
export async function whenStale({ name, inputs, outputs }, work) {
  const hash = createHash('sha256').update(process.versions.modules);
  for (const file of inputs.flatMap(filesAt).filter((path) => !/\.(test|generated)\./.test(path))) {
    hash.update(file).update(readFileSync(join(root, file)));
  }
  const fingerprint = hash.digest('hex');

  const stamp = join(root, 'node_modules', '.cache', 'waypost', name);
  const isBuilt = [stamp, ...outputs.map((path) => join(root, path))].every((path) => existsSync(path));
  if (isBuilt && readFileSync(stamp, 'utf8') === fingerprint) return;

  rmSync(stamp, { force: true });
  await work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint);
}
