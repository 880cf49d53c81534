import { runPlaywright } from './lib/playwright.js';
import { prepareBuild } from './lib/prepare.js';
import { run, runNode, scriptOf } from './lib/run.js';
import { whenStale } from './lib/stale.js';

const PEERS = 'bench/peers';
const EMPTY_PAGE = `${PEERS}/empty-page`;

await prepareBuild();
await whenStale({ name: 'peers', inputs: [`${PEERS}/package-lock.json`], outputs: [`${PEERS}/node_modules`] }, () =>
  run('npm', ['ci', `--prefix=${PEERS}`, '--ignore-scripts', '--loglevel=error'], {
    shell: process.platform === 'win32',
  }),
);
await whenStale(
  {
    name: 'empty-page',
    inputs: [`${EMPTY_PAGE}/app`, `${EMPTY_PAGE}/next.config.js`, 'package-lock.json'],
    outputs: [`${EMPTY_PAGE}/out`],
  },
  () => runNode(scriptOf('next'), 'build', EMPTY_PAGE),
);
await runPlaywright(['--config=bench', ...process.argv.slice(2)]);
