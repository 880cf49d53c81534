import type { Command } from 'commander';
import type { runDeletion, runErasure } from './run-erasure';

/** The work is loaded on demand, so that the other commands start sooner. */
export function addErasureCommands(program: Command): void {
  program
    .command('erase-person <login-or-id>')
    .description('remove a person’s account, messages and files for good, also while serving')
    .option('--yes', 'do it; otherwise it only shows what would go')
    .action(async (...input: Parameters<typeof runErasure>) => (await import('./run-erasure')).runErasure(...input));
  program
    .command('delete-workspace <id>')
    .description('remove a workspace and all that it holds for good; stop every server first')
    .option('--yes', 'do it; otherwise it only shows what would go')
    .action(async (...input: Parameters<typeof runDeletion>) => (await import('./run-erasure')).runDeletion(...input));
}
