import { join } from 'node:path';
import { prepareSources } from './lib/prepare.js';
import { root, runNode } from './lib/run.js';

await prepareSources();
const outfile = join(root, 'node_modules/.cache/waypost/simulate.mjs');
await (await import('./lib/bundle.js')).bundleForNode('test/simulation/cli.ts', outfile);
runNode('--max-semi-space-size=64', outfile, ...process.argv.slice(2));
