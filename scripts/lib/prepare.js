import { run, runNode, scriptOf } from './run.js';
import { whenStale } from './stale.js';

const HELPER = 'public/helper.generated.js';
const SERVER_BUNDLE = 'dist/server/cli/main.js';

/** @returns {Promise<void>} */
function install() {
  return whenStale({ name: 'install', inputs: ['package-lock.json'], outputs: ['node_modules'] }, () => {
    console.log('Installing dependencies. The first time, this can take a few minutes.');
    run('npm', ['ci', '--include=dev', '--loglevel=error'], { shell: process.platform === 'win32' });
  });
}

/**
 * Installs dependencies and writes the generated sources.
 * @returns {Promise<void>}
 */
export async function prepareSources() {
  await install();
  const outputs = [
    'src/server/http/schema.generated.ts',
    'src/browser/api/documents.generated.ts',
    'src/ui/emoji/emoji.generated.json',
    HELPER,
  ];
  await whenStale(
    {
      name: 'generate',
      inputs: [
        'graphql',
        'codegen.ts',
        'scripts/lib',
        'src/browser/helper-worker.ts',
        'src/engine/search',
        'src/engine/store',
        'src/domain',
        'package-lock.json',
      ],
      outputs,
    },
    async () => {
      runNode(scriptOf('@graphql-codegen/cli', 'graphql-codegen'), '--silent');
      (await import('./emoji.js')).writeEmojiList();
      await (await import('./bundle.js')).bundleHelper(HELPER);
    },
  );
}

/**
 * Also builds the app, its service worker and the server.
 * @returns {Promise<void>}
 */
export async function prepareBuild() {
  await prepareSources();
  const shared = ['src/domain', 'graphql', 'scripts/lib', 'package-lock.json', 'tsconfig.json'];
  const { bundleForNode, bundleWorker, compressExport } = await import('./bundle.js');

  await whenStale({ name: 'server', inputs: [...shared, 'src/server'], outputs: [SERVER_BUNDLE] }, () =>
    bundleForNode('src/server/cli/main.ts', SERVER_BUNDLE),
  );

  const app = [
    'src/engine',
    'src/browser',
    'src/worker',
    'src/ui',
    'src/app',
    'public',
    'next.config.js',
    'postcss.config.js',
  ];
  await whenStale({ name: 'app', inputs: [...shared, ...app], outputs: ['out/sw.js'] }, async () => {
    console.log('Building the app.');
    runNode(scriptOf('next'), 'build');
    await bundleWorker();
    await compressExport();
  });
}
