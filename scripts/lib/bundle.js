import { build } from 'esbuild';
import { root } from './run.js';

/**
 * @param {string} entry
 * @param {string} outfile
 * @returns {Promise<unknown>}
 */
export function bundleForNode(entry, outfile) {
  return build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // One file starts in half the time that its thousand modules take.
    external: ['better-sqlite3', 'pg-native'],
    // Less to parse at each start. Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    define: { 'process.env.NODE_ENV': '"production"', 'globalThis.process.env.NODE_ENV': '"production"' },
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  });
}

/**
 * @param {string} outfile
 * @returns {Promise<unknown>}
 */
export function bundleWebWorker(outfile) {
  return build({
    absWorkingDir: root,
    entryPoints: ['src/browser/web-worker/main.ts'],
    outfile,
    bundle: true,
    minify: true,
  });
}

/** @returns {Promise<string>} */
export async function bundleEarlyScript() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['src/browser/startup/early-script.ts'],
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** @returns {Promise<string>} in which `PRECACHE_MANIFEST` is still to be filled in */
export async function bundleWorker() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['src/worker/main.ts'],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles.map(({ text }) => text).join('');
}
