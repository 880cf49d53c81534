import { runPlaywright } from './lib/playwright.js';
import { build, buildServer, prepareSources } from './lib/prepare.js';
import { runAside, runNode, scriptOf } from './lib/run.js';

/** @type {Record<string, (args: string[]) => unknown>} */
const stages = {
  checks: async () => {
    // It takes longer than the others together.
    const linted = runAside(process.execPath, [scriptOf('eslint'), '--max-warnings=0']);
    runNode(scriptOf('prettier'), '--check', '--log-level=warn', '.');
    runNode(scriptOf('typescript', 'tsc'));
    runNode(scriptOf('dependency-cruiser', 'depcruise'), 'src');
    runNode(scriptOf('knip'));
    await linted;
  },
  unit: (args) => runNode(scriptOf('vitest'), 'run', ...args),
  browser: runPlaywright,
};

const [only, ...args] = process.argv.slice(2);
if (only && !Object.hasOwn(stages, only)) {
  console.error(`Usage: npm test [-- ${Object.keys(stages).join('|')} [arguments for its runner]]`);
  process.exit(2);
}

/**
 * @param {string} name
 * @returns {Promise<void>}
 */
async function runStage(name) {
  if (only && only !== name) return;
  console.log(`\n== ${name}`);
  await stages[name]?.(args);
}

await prepareSources(async () => {
  // Installing one keeps only one core busy. It ends before the unit tests, which may need the package manager too.
  const chromiumReady = only ? undefined : runAside(process.execPath, ['scripts/prepare-chromium.js']);
  await runStage('checks');
  if (!only) await build();
  else if (only === 'unit') await buildServer();
  await chromiumReady;
});
await runStage('unit');
await runStage('browser');
