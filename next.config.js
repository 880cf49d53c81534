import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import * as zod from 'zod/mini';

const devApi = process.env.WAYPOST_DEV_API;

/** @type {import('next').NextConfig} */
const development = {
  agentRules: false,
  experimental: { agentUpgrade: false },
  rewrites: () =>
    Promise.resolve({
      beforeFiles: ['/graphql', '/uploads/:id*', '/files/:id', '/pictures/:id'].map((source) => ({
        source,
        destination: devApi + source,
      })),
      fallback: [{ source: '/:path*', destination: '/' }],
    }),
};

/**
 * Turbopack keeps much of a package that nothing calls, so esbuild cuts it down first.
 * @param {string} name
 * @param {string[]} exports
 * @returns {string} the file to use in its place
 */
function trimmed(name, exports) {
  const outfile = `./node_modules/.cache/waypost/trimmed/${name}.js`;
  buildSync({
    stdin: { contents: `export { ${exports.join()} } from '${name}';`, resolveDir: '.' },
    outfile,
    bundle: true,
    format: 'esm',
    external: ['react', 'react-dom'],
  });
  return outfile;
}

/** @returns {string[]} */
function usedPartsOfZod() {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path) && !path.startsWith('server'))
    .map((path) => readFileSync(`src/${path}`, 'utf8'))
    .join();
  return Object.keys(zod).filter((name) => new RegExp(`\\bz\\.${name}\\b`).test(sources));
}

/** @returns {import('next').NextConfig} */
function production() {
  return {
    output: 'export',
    turbopack: {
      resolveAlias: {
        'zod/mini': trimmed('zod/mini', usedPartsOfZod()),
        virtua: trimmed('virtua', ['Virtualizer', 'VList']),
      },
    },
    // There is one page, so small chunks share nothing, and they compress worse.
    experimental: { turbopackChunking: { minChunkSize: 300_000, maxMergeChunkSize: 900_000, maxChunkSize: 0 } },
  };
}

/** @type {import('next').NextConfig} */
const config = {
  ...(devApi ? development : production()),
  // `npm test` checks types, so a build need not.
  typescript: { ignoreBuildErrors: true },
};

export default config;
