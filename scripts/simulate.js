import { prepareSources } from './lib/prepare.js';
import { runSimulation } from './lib/simulation.js';

await prepareSources();
await runSimulation('cli', ...process.argv.slice(2));
