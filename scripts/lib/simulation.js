import { join } from 'node:path';
import { root, runTool } from './run.js';

/**
 * @param {'cli' | 'known-seeds'} entry in test/simulation
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function runSimulation(entry, ...args) {
  const outfile = join(root, `node_modules/.cache/waypost/simulation/${entry}.mjs`);
  await (await import('./bundle.js')).bundleForNode(`test/simulation/${entry}.ts`, outfile);
  await runTool(outfile, ...args);
}
