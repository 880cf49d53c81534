import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './run.js';
import { filesAt } from './stale.js';

const PRECACHED =
  /^out\/(index\.html|manifest\.webmanifest|icon\.svg|helper\.generated\.js|icons\/icon-192\.png|languages\/.*\.json|_next\/static\/.*\.(js|css))$/;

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

/** @returns {Promise<unknown>} */
export function bundleWorker() {
  const manifest = filesAt('out')
    .filter((file) => PRECACHED.test(file))
    .map((file) => {
      const hash = createHash('sha256')
        .update(readFileSync(join(root, file)))
        .digest('base64');
      // Names under _next and languages change with their content, so the browser's own cache may answer for them.
      return {
        url: file.slice('out'.length),
        revision: /^out\/(_next|languages)\//.test(file) ? null : hash,
        integrity: `sha256-${hash}`,
      };
    });
  return build({
    absWorkingDir: root,
    entryPoints: ['src/worker/main.ts'],
    outfile: 'out/sw.js',
    bundle: true,
    minify: true,
    target: 'es2022',
    define: { PRECACHE_MANIFEST: JSON.stringify(manifest), 'process.env.NODE_ENV': '"production"' },
  });
}

/**
 * Compresses once at the highest level, so that the server need not for each request.
 * @returns {Promise<unknown>}
 */
export function compressExport() {
  const paths = filesAt('out')
    .filter((file) => /\.(js|json|css|html|svg|webmanifest)$/.test(file))
    .map((file) => join(root, file));
  return Promise.all(
    paths.map(async (path) => {
      const content = readFileSync(path);
      await writeFile(`${path}.br`, await promisify(brotliCompress)(content));
      await writeFile(`${path}.gz`, await promisify(gzip)(content, { level: 9 }));
    }),
  );
}
