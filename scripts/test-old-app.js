import { buildRelease, requireCommit } from './lib/old-release.js';
import { runPlaywright } from './lib/playwright.js';
import { prepareForTests } from './lib/prepare.js';

/** The oldest app that a browser may still have in its cache. */
const OLDEST_RELEASE = '47b8c49';

const args = process.argv.slice(2);
const chosen = args[0]?.startsWith('-') ? undefined : args.shift();
const hash = requireCommit(chosen ?? OLDEST_RELEASE);

await prepareForTests();
await runPlaywright(['--config=test/old-app', ...args], { OLD_RELEASE: buildRelease(hash) });
