import { run, runNode, scriptOf } from './run.js';
import { finishShell } from './shell.js';
import { installSqlite } from './sqlite.js';
import { whenStale } from './stale.js';

const WEB_WORKER = 'public/helper.generated.js';
const SERVER_BUNDLE = 'dist/server/cli/main.js';
const LANGUAGE_OUTPUTS = [
  'public/languages',
  'src/browser/language/addresses.generated.json',
  'src/domain/language/sentences.generated.ts',
  'src/server/language/catalogues.generated.json',
  'src/server/slack-format/emoji.generated.json',
  'src/ui/emoji/emoji.generated.json',
];
const SHARED_INPUTS = ['src/domain', 'graphql', 'scripts/lib', 'package-lock.json', 'tsconfig.json'];
const shell = process.platform === 'win32';

/** @returns {Promise<void>} */
export function install() {
  return whenStale({ name: 'install', inputs: ['package-lock.json'], outputs: ['node_modules'] }, () => {
    console.log('Installing dependencies. The first time, this can take a few minutes.');
    run('npm', ['ci', '--include=dev', '--ignore-scripts', '--loglevel=error'], { shell });
  });
}

/** @returns {Promise<void>} */
export async function generateSources() {
  const outputs = [
    'src/server/graphql/resolvers/schema.generated.ts',
    'src/server/graphql/named-documents.generated.ts',
    'src/browser/api/documents.generated.ts',
    'src/browser/admin/documents.generated.ts',
  ];
  const inputs = ['graphql', 'codegen.ts', 'scripts/lib', 'package-lock.json'];
  await whenStale({ name: 'generate', inputs, outputs }, () =>
    runNode(scriptOf('@graphql-codegen/cli', 'graphql-codegen'), '--silent'),
  );
  await whenStale(
    {
      name: 'languages',
      inputs: ['src/domain/language', 'scripts/lib', 'package-lock.json'],
      outputs: LANGUAGE_OUTPUTS,
    },
    async () => {
      (await import('./catalogues.js')).writeCatalogues();
      (await import('./emoji.js')).writeEmojiLists();
    },
  );
  await whenStale(
    { name: 'web-worker', inputs: [...SHARED_INPUTS, 'src/engine', 'src/browser'], outputs: [WEB_WORKER] },
    async () => (await import('./bundle.js')).bundleWebWorker(WEB_WORKER),
  );
}

/** @returns {Promise<void>} */
export function buildServer() {
  return whenStale({ name: 'server', inputs: [...SHARED_INPUTS, 'src/server'], outputs: [SERVER_BUNDLE] }, async () =>
    (await import('./bundle.js')).bundleForNode('src/server/cli/main.ts', SERVER_BUNDLE),
  );
}

/**
 * Builds the app, its service worker and the server.
 * @returns {Promise<void>}
 */
export async function build() {
  const { bundleEarlyScript, bundleWorker } = await import('./bundle.js');
  await buildServer();

  const app = [
    'src/engine',
    'src/browser',
    'src/worker',
    'src/ui',
    'src/pages',
    'public',
    'next.config.js',
    'postcss.config.js',
  ];
  await whenStale({ name: 'app', inputs: [...SHARED_INPUTS, ...app], outputs: ['out/sw.js'] }, async () => {
    console.log('Building the app.');
    runNode(scriptOf('next'), 'build');
    finishShell(await bundleEarlyScript());
    (await import('./catalogues.js')).localizeManifest();
    await (await import('./release.js')).finishRelease(await bundleWorker());
  });
}

/**
 * Installs dependencies and writes the generated sources. SQLite may have to be compiled, which keeps one core busy for minutes.
 * @param {() => unknown} [meanwhile] work that does not need SQLite
 * @param {Parameters<typeof installSqlite>[0]} [sqliteOptions]
 * @returns {Promise<void>}
 */
export async function prepareSources(meanwhile, sqliteOptions) {
  await install();
  await Promise.all([installSqlite(sqliteOptions), generateSources().then(meanwhile)]);
}

/** @returns {Promise<void>} */
export function prepareBuild() {
  return prepareSources(build);
}

/**
 * Like `prepareBuild`, but content with a SQLite that is not optimised.
 * @param {() => unknown} [buildWhatIsTested]
 * @returns {Promise<void>}
 */
export function prepareForTests(buildWhatIsTested = build) {
  return prepareSources(buildWhatIsTested, { forTests: true });
}
