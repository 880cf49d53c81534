import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run, toolEnvironment } from './run.js';

/** All that its server needs but better-sqlite3, which it finds in the node_modules above it. */
const PACKAGE_FILES = ['dist', 'out', 'graphql/schema.graphql', 'package.json'];

/**
 * Ends the process if the history does not have it.
 * @param {string} commit
 * @returns {string} its full hash
 */
export function requireCommit(commit) {
  const { status, stdout } = spawnSync('git', ['rev-parse', '--verify', '--quiet', `${commit}^{commit}`], {
    cwd: root,
    encoding: 'utf8',
  });
  if (status === 0) return stdout.trim();
  console.error(`Git finds no commit ${commit} here. If this is a shallow clone, run: git fetch --unshallow`);
  process.exit(1);
}

/**
 * Builds a commit once, with its own scripts and the libraries that it locked.
 * @param {string} hash
 * @returns {string} the folder that holds the build
 */
export function buildRelease(hash) {
  const release = join(root, 'node_modules/.cache/waypost/releases', hash);
  if (existsSync(release)) return release;

  console.log(`Building ${hash}. Later runs will use this build.`);
  const checkout = mkdtempSync(join(tmpdir(), 'waypost-release-'));
  process.once('exit', () => rmSync(checkout, { recursive: true, force: true }));
  run('git', ['clone', '--quiet', '--shared', '--no-checkout', root, checkout]);
  run('git', ['checkout', '--quiet', '--detach', hash], { cwd: checkout });
  // As for `npm pack`, which installs and builds without compiling SQLite.
  const env = { ...toolEnvironment, npm_command: 'pack' };
  run(process.execPath, ['scripts/prepare-package.js'], { cwd: checkout, env });

  const unfinished = `${release}.unfinished`;
  for (const path of PACKAGE_FILES) cpSync(join(checkout, path), join(unfinished, path), { recursive: true });
  renameSync(unfinished, release);
  return release;
}
