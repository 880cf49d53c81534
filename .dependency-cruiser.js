/** What each layer may import, besides itself. */
const layers = {
  pages: ['ui', 'browser', 'engine', 'domain'],
  ui: ['browser', 'engine', 'domain'],
  worker: ['browser', 'engine', 'domain'],
  browser: ['engine', 'domain'],
  engine: ['domain'],
  server: ['domain'],
  domain: [],
};

export default {
  forbidden: [
    ...Object.entries(layers).map(([layer, allowed]) => ({
      name: `${layer}-imports-one-way`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: '^(src|test|e2e)/', pathNot: `^src/(${[layer, ...allowed].join('|')})/` },
    })),
    {
      name: 'react-stays-in-the-ui',
      severity: 'error',
      from: { pathNot: '^src/(pages|ui)/' },
      to: { path: '^node_modules/(@types/)?(react|react-dom|next)/' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'dynamic-import'] } },
    },
  ],
  options: {
    exclude: '\\.test\\.ts$',
    doNotFollow: 'node_modules',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
  },
};
