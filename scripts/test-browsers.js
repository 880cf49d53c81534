import { runPlaywright } from './lib/playwright.js';

await runPlaywright(['--config=test/browsers', ...process.argv.slice(2)]);
