import { runPlaywright } from './lib/playwright.js';
import { prepareForTests } from './lib/prepare.js';

await prepareForTests();
await runPlaywright(['--config=test/layout', ...process.argv.slice(2)]);
