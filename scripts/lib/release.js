import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { root } from './run.js';
import { filesAt } from './stale.js';

const PRECACHED =
  /^\/(index\.html|manifest\.webmanifest|icon\.svg|helper\.generated\.js|icons\/icon-192\.png|languages\/.*\.json|_next\/static\/.*\.(js|css))$/;

/** @typedef {{ url: string, revision: string | null, integrity: string }} Entry as Workbox takes it */

/** @type {(url: string) => string} */
const pathOf = (url) => join(root, 'out', url);

/** @type {(content: string | Buffer) => string} */
const hashOf = (content) => createHash('sha256').update(content).digest('base64');

/**
 * @param {string} url
 * @returns {Entry}
 */
function entryOf(url) {
  const hash = hashOf(readFileSync(pathOf(url)));
  // Names under _next and languages change with their content, so the browser's own cache may answer for them.
  return { url, revision: /^\/(_next|languages)\//.test(url) ? null : hash, integrity: `sha256-${hash}` };
}

/**
 * Compresses once at the highest level, so that the server need not for each request.
 * @param {string} url
 * @returns {Promise<void>}
 */
async function compress(url) {
  const content = readFileSync(pathOf(url));
  await writeFile(pathOf(`${url}.br`), await promisify(brotliCompress)(content));
  await writeFile(pathOf(`${url}.gz`), await promisify(gzip)(content, { level: 9 }));
}

/**
 * @param {Entry} entry
 * @returns {object} a file of `releaseSchema`, under the address that Workbox caches it by
 */
function describe({ url, revision, integrity }) {
  return {
    url: revision ? `${url}?${new URLSearchParams({ __WB_REVISION__: revision })}` : url,
    integrity,
    size: statSync(pathOf(url)).size,
    sent: statSync(pathOf(existsSync(pathOf(`${url}.br`)) ? `${url}.br` : url)).size,
  };
}

/**
 * Names the release in its shell, writes its service worker, compresses it all, and lists it in `release.json`.
 * @param {string} worker
 * @returns {Promise<void>}
 */
export async function finishRelease(worker) {
  const exported = filesAt('out').map((file) => file.slice('out'.length));
  const precached = exported.filter((url) => PRECACHED.test(url));
  const id = hashOf(worker + JSON.stringify(precached.map(entryOf))).slice(0, 12);
  const shell = readFileSync(pathOf('/index.html'), 'utf8');
  writeFileSync(pathOf('/index.html'), shell.replace('</head>', `<meta name="release" content="${id}"/></head>`));

  const entries = precached.map(entryOf);
  writeFileSync(pathOf('/sw.js'), worker.split('PRECACHE_MANIFEST').join(JSON.stringify(entries)));
  const texts = [...exported, '/sw.js'].filter((url) => /\.(js|json|css|html|svg|webmanifest)$/.test(url));
  await Promise.all(texts.map(compress));

  const release = { id, worker: describe({ ...entryOf('/sw.js'), revision: null }), files: entries.map(describe) };
  writeFileSync(pathOf('/release.json'), JSON.stringify(release));
  await compress('/release.json');
}
