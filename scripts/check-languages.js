// What ESLint cannot see: the catalogues, and the style sheets.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findCatalogueFaults } from './lib/catalogue-faults.js';
import { readCatalogues } from './lib/catalogues.js';
import { findPhysicalDeclarations } from './lib/physical-directions.js';
import { root } from './lib/run.js';
import { filesAt } from './lib/stale.js';

const files = ['src', 'scripts'].flatMap(filesAt).filter((path) => !/\.(test|generated)\./.test(path));
const read = (/** @type {string} */ path) => readFileSync(join(root, path), 'utf8');
const code = files.filter((path) => /\.(tsx?|js)$/.test(path)).map(read);

const faults = [
  ...findCatalogueFaults(readCatalogues(), code.join('\n')),
  ...files
    .filter((path) => path.endsWith('.css'))
    .flatMap((path) => findPhysicalDeclarations(read(path)).map((line) => `${path}: ${line} needs a logical side.`)),
];
for (const fault of faults) console.error(fault);
process.exitCode = Number(faults.length > 0);
