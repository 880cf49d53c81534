#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { OperatorError } from '../runtime/operator-error';
import { addAccountCommands } from './account-commands';
import { readConfig, VARIABLES_HELP } from './config';
import { addDataCommands } from './data-commands';
import { addErasureCommands } from './erasure-commands';
import { addImportCommands } from './import-commands';
import { inPackage } from './package-files';

const { version } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as { version: string };

const program = new Command('waypost')
  .description('Team chat for people whose network comes and goes.')
  .version(version)
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Run waypost --help for the commands.')
  .addHelpText('after', VARIABLES_HELP);

program
  .command('serve', { isDefault: true })
  .description('serve the app and its API (the default)')
  .option('--demo', 'use a throwaway workspace with a week of sample data')
  .addHelpText('after', VARIABLES_HELP)
  // As the default, it is handed any mistyped command.
  .allowExcessArguments()
  .action(async ({ demo }: { demo?: boolean }, { args: [stray] }: Command) => {
    if (stray !== undefined) program.error(`error: unknown command '${stray}'`);
    // Loaded on demand, so that the other commands start sooner.
    await (await import('./serve')).serve(readConfig(), demo === true);
  });
program
  .command('parcels <folder>')
  .description('answer each parcel in a folder, beside it, also while serving')
  .option('--watch', 'go on until stopped, answering those that arrive')
  .action(async (folder: string, flags: { watch?: boolean }) =>
    (await import('./answer-folder')).answerFolder(folder, flags),
  );
addDataCommands(program);
addAccountCommands(program);
addImportCommands(program);
addErasureCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError ? error.message : error);
  process.exit(1);
}
