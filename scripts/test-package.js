import { runPlaywright } from './lib/playwright.js';
import { buildServer, prepareForTests } from './lib/prepare.js';
import { runNode, scriptOf } from './lib/run.js';

const args = process.argv.slice(2);
const onlyObjectStorage = args[0] === 'object-storage';

await prepareForTests(onlyObjectStorage ? buildServer : undefined);
if (onlyObjectStorage || args.length === 0)
  runNode(scriptOf('vitest'), 'run', '--config=test/package/object-storage/vitest.config.ts', ...args.slice(1));
if (!onlyObjectStorage) await runPlaywright(['--config=test/package', ...args]);
