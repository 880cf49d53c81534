const devApi = process.env.WAYPOST_DEV_API;

/** @type {import('next').NextConfig} */
const development = {
  agentRules: false,
  rewrites: () =>
    Promise.resolve({
      beforeFiles: ['/graphql', '/uploads/:id*', '/files/:id', '/pictures/:id'].map((source) => ({
        source,
        destination: devApi + source,
      })),
      fallback: [{ source: '/:path*', destination: '/' }],
    }),
};

/** @type {import('next').NextConfig} */
const config = {
  ...(devApi ? development : { output: 'export' }),
  // `npm test` checks types, so a build need not.
  typescript: { ignoreBuildErrors: true },
};

export default config;
