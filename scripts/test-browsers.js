import { runPlaywright } from './lib/playwright.js';
import { prepareForTests } from './lib/prepare.js';

await prepareForTests();
await runPlaywright(['--config=test/browsers', ...process.argv.slice(2)]);
