import { Option, type Command } from 'commander';
import type { importChat, importSlack } from './import-exports';
import { addRosterCommand } from './roster-command';

function withCommonFlags(command: Command): Command {
  return command
    .option('--dry-run', 'check it and report, but change nothing')
    .option('--workspace <id>', 'needed when there are several');
}

/** The readers are loaded on demand, so that the other commands start sooner. */
export function addImportCommands(program: Command): void {
  const parent = program
    .command('import')
    .description('bring in a Slack export, a WhatsApp chat or a roster, also while serving');
  withCommonFlags(parent.command('slack'))
    .description('bring in a Slack export; a second run adds only what is new')
    .argument('<export>', 'the ZIP, or the folder that it was unpacked to')
    .option('--fetch-files', 'download the files from Slack')
    .action(async (...input: Parameters<typeof importSlack>) =>
      (await import('./import-exports')).importSlack(...input),
    );
  withCommonFlags(parent.command('whatsapp'))
    .description('bring in one WhatsApp chat as a channel; a second run adds only what is new')
    .argument('<export>', 'the ZIP or the text file')
    .option('--time-zone <zone>', 'that of the phone that exported it, such as Europe/Oslo')
    .addOption(
      new Option('--date-order <order>', 'needed where the dates can be read in several ways').choices([
        'dmy',
        'mdy',
        'ymd',
      ]),
    )
    .option('--channel <name>', 'the chat’s own name unless given')
    .option('--public', 'let everyone in the workspace read it, and not only its authors')
    .option(
      '--match <author=login>',
      'an author’s account here, or with no login a new one; may be repeated',
      (match, earlier: string[] = []) => [...earlier, match],
    )
    .action(async (...input: Parameters<typeof importChat>) => (await import('./import-exports')).importChat(...input));
  addRosterCommand(parent);
}
