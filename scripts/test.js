import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { text } from 'node:stream/consumers';
import { runPlaywright } from './lib/playwright.js';
import { build, buildServer, generateSources, install, prepareForTests } from './lib/prepare.js';
import { root, runAside, runNode, runTool, scriptOf } from './lib/run.js';
import { runSimulation } from './lib/simulation.js';

const BACKGROUND_STAGES = ['checks', 'simulation'];
const QUICK_UNIT_TESTS = ['src/', 'test/engine/delivery', 'test/engine/upgrades', 'test/server/operations'];

/** @type {Record<string, (args: string[]) => Promise<unknown>>} */
const stages = {
  async checks() {
    await install();
    await generateSources();
    const runSmallChecks = async () => {
      await runTool(scriptOf('prettier'), '--check', '--cache', '--log-level=warn', '.');
      await runTool(scriptOf('dependency-cruiser', 'depcruise'), 'src');
      await runTool(scriptOf('knip'));
      await runTool('scripts/check-languages.js');
      // No test runs the benchmarks, which would otherwise stop loading unnoticed.
      await runTool(scriptOf('@playwright/test', 'playwright'), 'test', '--config=bench', '--list', '--reporter=null');
    };
    await Promise.all([runTool('scripts/check-code.js'), runSmallChecks()]);
  },

  async simulation() {
    await prepareForTests(() => {});
    await runSimulation('known-seeds');
  },

  async unit(args) {
    await prepareForTests(buildServer);
    runNode(scriptOf('vitest'), 'run', ...args);
  },

  async browser(args) {
    await prepareForTests();
    await runPlaywright(args.length > 0 ? args : ['--grep-invert=@extra']);
  },

  async quick() {
    await prepareForTests();
    const typesChecked = runTool(scriptOf('typescript', 'tsc'));
    runNode(scriptOf('vitest'), 'run', '--project=sqlite', ...QUICK_UNIT_TESTS);
    await runPlaywright(['--grep=@quick']);
    await typesChecked;
  },
};

/**
 * Runs a stage on the processor time that the others leave, so it delays no test that waits on a real clock.
 * @param {string} name
 * @returns {Promise<void>}
 */
async function runInBackground(name) {
  const child = spawn(process.execPath, ['scripts/test.js', name], { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
  if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  process.once('exit', () => child.kill());
  const [output, errors, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  console.log(`\n== ${name}\n${output}${errors}${code === 0 ? 'Passed.' : ''}`);
  if (code !== 0) process.exit(1);
}

/** @returns {Promise<void>} */
async function runAll() {
  // The browser is installed before the unit tests, which may need the package manager too.
  await prepareForTests(() => Promise.all([runAside(process.execPath, ['scripts/prepare-chromium.js']), build()]));
  const background = BACKGROUND_STAGES.map(runInBackground);
  for (const name of ['unit', 'browser']) {
    console.log(`\n== ${name}`);
    await stages[name]?.([]);
  }
  await Promise.all(background);
}

const [only, ...args] = process.argv.slice(2);
if (only && !Object.hasOwn(stages, only)) {
  console.error(`Usage: npm test [-- ${Object.keys(stages).join('|')} [arguments for its runner]]`);
  process.exit(2);
}
// In the background, these are ended by that signal. An exit also ends the tools that they have started.
if (only && BACKGROUND_STAGES.includes(only)) process.once('SIGTERM', () => process.exit(1));
await (only ? stages[only]?.(args) : runAll());
