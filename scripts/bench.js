import { runPlaywright } from './lib/playwright.js';

await runPlaywright(['--config=bench', ...process.argv.slice(2)]);
