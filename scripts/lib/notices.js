import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './run.js';

const ENTRIES = [
  'src/server/cli/main.ts',
  'src/pages/index.tsx',
  'src/worker/main.ts',
  'src/browser/web-worker/main.ts',
];
// These reach the build without being imported.
const ADDED_BY_TOOLS = ['next', 'react-dom', 'tailwindcss', 'emojibase-data'];

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const read = (/** @type {string} */ file) => readFileSync(join(root, folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}

/**
 * The package bundles its libraries, so it has to carry their licences.
 * @returns {Promise<void>}
 */
export async function writeNotices() {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ENTRIES,
    outdir: 'dist',
    write: false,
    bundle: true,
    metafile: true,
    platform: 'node',
    format: 'esm',
    external: ['better-sqlite3', 'pg-native', 'next'],
    logLevel: 'error',
  });
  const bundled = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const folders = [...new Set([...bundled, ...ADDED_BY_TOOLS.map((name) => `node_modules/${name}`)])].sort();
  writeFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.txt'), folders.map(noticeOf).join(`\n${'-'.repeat(80)}\n`));
}
