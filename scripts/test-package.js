import { runPlaywright } from './lib/playwright.js';

await runPlaywright(['--config=test/package', ...process.argv.slice(2)]);
