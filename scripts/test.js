import { runPlaywright } from './lib/playwright.js';
import { prepareSources } from './lib/prepare.js';
import { runNode, scriptOf } from './lib/run.js';

/** @type {Record<string, (args: string[]) => unknown>} */
const stages = {
  checks: () => {
    runNode(scriptOf('prettier'), '--check', '--log-level=warn', '.');
    runNode(scriptOf('typescript', 'tsc'));
    runNode(scriptOf('eslint'), '--max-warnings=0');
    runNode(scriptOf('dependency-cruiser', 'depcruise'), 'src');
    runNode(scriptOf('knip'));
  },
  unit: (args) => runNode(scriptOf('vitest'), 'run', ...args),
  browser: runPlaywright,
};

const [only, ...args] = process.argv.slice(2);
if (only && !Object.hasOwn(stages, only)) {
  console.error(`Usage: npm test [-- ${Object.keys(stages).join('|')} [arguments for its runner]]`);
  process.exit(2);
}

await prepareSources();
for (const [name, stage] of Object.entries(stages)) {
  if (only && only !== name) continue;
  console.log(`\n== ${name}`);
  await stage(args);
}
