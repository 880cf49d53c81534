import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, generateSources, install } from './lib/prepare.js';
import { root } from './lib/run.js';

// npm runs this before it packs, for an install from git, and also after any install in a checkout.
const { npm_command: command, INIT_CWD: startedIn = '' } = process.env;
const isPacking = command === 'pack' || command === 'publish';

if (isPacking || resolve(startedIn) !== resolve(root)) {
  // For an install from git, npm has installed the tools already.
  if (isPacking || !existsSync(join(root, 'node_modules/next'))) await install();
  await generateSources();
  await build();
  await (await import('./lib/notices.js')).writeNotices();
}
