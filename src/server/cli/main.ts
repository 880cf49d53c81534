#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { backUp, restore } from './backup';
import { readConfig, StartupError } from './config';
import { inPackage } from './package-files';
import { serve } from './serve';

const { version } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as { version: string };

/** Rewrites one line on a terminal. A log gets a line for every tenth. */
function showProgress(done: number, total: number): void {
  if (process.stderr.isTTY) process.stderr.write(`\rFiles: ${done} of ${total}${done === total ? '\n' : ''}`);
  else if (done === total || done % Math.ceil(total / 10) === 0) console.error(`Files: ${done} of ${total}`);
}

const program = new Command('waypost')
  .description(
    'Team chat for people whose network comes and goes. It is set up by variables such as PORT and DATA_DIR.',
  )
  .version(version)
  .showHelpAfterError('Run waypost --help for the commands.');

program
  .command('serve', { isDefault: true })
  .description('serve the app and its API')
  .option('--demo', 'use a throwaway workspace with two sample accounts')
  .action(({ demo }: { demo?: boolean }) => serve(readConfig(process.env), demo === true));

program
  .command('backup <folder>')
  .description('copy the database and files to a new folder, also while serving')
  .action(async (folder: string) => {
    const lost = await backUp(readConfig(process.env).dataDir, resolve(folder), showProgress);
    console.log(`Backed up to ${resolve(folder)}`);
    if (lost.length > 0)
      throw new StartupError(`It lacks files that are missing from DATA_DIR too: ${lost.join(', ')}`);
  });

program
  .command('restore <folder>')
  .description('put a backup in place of the data, with the server stopped')
  .action(async (folder: string) => {
    const { aside, missingFileIds } = await restore(readConfig(process.env).dataDir, resolve(folder), showProgress);
    console.log(`Restored.${aside ? ` The data that was there is in ${aside}` : ''}`);
    console.log(
      'Every sign-in, API token and invitation has ended. Once signed in, devices offer their last 7 days again.',
    );
    console.log(
      'Warning: changes of access since the backup are undone. Repeat any deactivation, removal, change of role or password.',
    );
    if (missingFileIds.length > 0)
      throw new StartupError(`The backup lacks these files, so they cannot be opened: ${missingFileIds.join(', ')}`);
  });

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof StartupError ? error.message : error);
  process.exit(1);
}
