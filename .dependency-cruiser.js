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

/** The parts of the engine and of the server, lowest first. Each may import only those before it. */
const parts = {
  engine: `base store meter files recordings outbox queue conflicts reading view search
    sync/storing sync/connection sync/sending sync/receiving sync/uploading sync/metered parcels sync keeping alerts locking tab engine.ts`,
  server: `language runtime db/migrations db audit cluster sync/feed sync/live sync/commits sync
    guests people attention roll-calls holdings channels import-keys accounts second-factor single-sign-on quotas files search-index record messages orders marks settings previews push
    snapshots retention operations exchange older-apps parcels slack-format bots incoming-webhooks outgoing-webhooks
    set-up roster imports/archives imports imports/slack imports/whatsapp imports/jobs merging administration erasure transfer
    services.ts operating http uploads graphql/resolvers graphql server.ts cli/demo cli`,
};

function downwardRules([layer, order]) {
  const inside = `^src/${layer}/`;
  const names = order.split(/\s+/);
  // A folder stands for its own files only, so a new one at any depth has to be given its rank.
  const paths = names.map((name) => (name.endsWith('.ts') ? `${inside}${name}$` : `${inside}${name}/[^/]+$`));
  return [
    { name: `${layer}-part-is-not-ranked`, severity: 'error', from: { path: inside, pathNot: paths }, to: {} },
    ...paths.map((path, index) => ({
      name: `${layer}/${names[index]}-imports-downwards`,
      severity: 'error',
      from: { path },
      to: { path: inside, pathNot: paths.slice(0, index + 1) },
    })),
  ];
}

export default {
  forbidden: [
    ...Object.entries(layers).map(([layer, allowed]) => ({
      name: `${layer}-imports-one-way`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: '^(src|test|e2e)/', pathNot: `^src/(${[layer, ...allowed].join('|')})/` },
    })),
    ...Object.entries(parts).flatMap(downwardRules),
    {
      name: 'no-cycles-even-of-types',
      severity: 'error',
      from: { path: '^src/(domain|engine|server)/' },
      to: { circular: true },
    },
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
