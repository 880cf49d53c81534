import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const toolEnvironment = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };

/** @type {import('node:child_process').CommonSpawnOptions} */
const spawnOptions = { cwd: root, stdio: 'inherit', env: toolEnvironment };

/**
 * @param {string} command
 * @param {string[]} args
 * @param {string} [explanation]
 * @returns {never}
 */
function fail(command, args, explanation) {
  console.error(`Failed: ${command} ${args.join(' ')}`);
  if (explanation) console.error(`\n${explanation}`);
  process.exit(1);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function tryRun(command, args, options) {
  return spawnSync(command, args, { ...spawnOptions, ...options }).status === 0;
}

/**
 * Ends this process if the command fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options) {
  if (!tryRun(command, args, options)) fail(command, args);
}

/**
 * Like `run`, but lets other work go on.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions & { explainFailure?: () => string }} [options]
 * @returns {Promise<void>}
 */
export async function runAside(command, args, { explainFailure, ...options } = {}) {
  const child = spawn(command, args, { ...spawnOptions, ...options });
  // That other work may fail first.
  process.once('exit', () => child.kill());
  const [code] = await once(child, 'exit');
  if (code !== 0) fail(command, args, explainFailure?.());
}

/**
 * The script behind a package's command. Node runs it directly, which needs no shell on any system.
 * @param {string} packageName
 * @param {string} [command]
 * @returns {string}
 */
export function scriptOf(packageName, command = packageName) {
  const folder = join(root, 'node_modules', packageName);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : (bin[command] ?? command));
}

/**
 * @param {string} script
 * @param {string[]} args
 * @returns {void}
 */
export function runNode(script, ...args) {
  run(process.execPath, [script, ...args]);
}

/**
 * Like `runNode`, but lets other work go on, and gives a script that makes much garbage the room to collect it less often.
 * @param {string} script
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function runTool(script, ...args) {
  return runAside(process.execPath, ['--max-semi-space-size=64', script, ...args]);
}
