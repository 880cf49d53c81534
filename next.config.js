const devApi = process.env.WAYPOST_DEV_API;

// Its stand-in for `:dir()` asks for the page's language, which says nothing of a message's direction.
const lightningCssFeatures = { exclude: [/** @type {const} */ ('dir-selector')] };

/** @type {import('next').NextConfig} */
const development = {
  agentRules: false,
  experimental: { agentUpgrade: false, lightningCssFeatures },
  rewrites: () =>
    Promise.resolve({
      beforeFiles: [
        ...['/graphql', '/uploads/:id*', '/files/:id', '/exports/:id', '/pictures/:id', '/hooks/:token'].map(
          (source) => ({ source, destination: devApi + source }),
        ),
        // The same path is a page, and only a POST names its origin.
        {
          source: '/parcels',
          has: [{ type: /** @type {const} */ ('header'), key: 'origin' }],
          destination: `${devApi}/parcels`,
        },
      ],
      fallback: [{ source: '/:path*', destination: '/' }],
    }),
};

/** @type {import('next').NextConfig} */
const production = {
  output: 'export',
  experimental: {
    lightningCssFeatures,
    // There is one page, so small chunks share nothing, and they compress worse.
    turbopackChunking: { minChunkSize: 300_000, maxMergeChunkSize: 900_000, maxChunkSize: 0 },
  },
};

/** @type {import('next').NextConfig} */
const config = {
  ...(devApi ? development : production),
  // `npm test` checks types, so a build need not.
  typescript: { ignoreBuildErrors: true },
};

export default config;
