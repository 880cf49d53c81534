import type { Command } from 'commander';
import { removeFactor } from '../second-factor/factors';
import { readConfig } from './config';
import { withInstallation } from './installation';
import { requireAccount } from './named-account';

function resetSecondFactor(login: string): Promise<void> {
  return withInstallation(readConfig(), async (database) => {
    const user = await requireAccount(database, login);
    // The database of an earlier release has none.
    const hasTable = (await database.introspection.getTables()).some(({ name }) => name === 'second_factors');
    const wasOn =
      hasTable &&
      (await database
        .transaction()
        .execute((db) => removeFactor({ db, workspaceId: user.workspace_id, now: Date.now() }, user.id, null)));
    console.log(
      wasOn
        ? 'Removed the second factor and its recovery codes. If the workspace requires one, the next sign-in sets up another.'
        : 'This account has no second factor.',
    );
  });
}

export function addSecondFactorCommand(program: Command): void {
  program
    .command('reset-second-factor <login>')
    .description('remove the second factor of someone who has lost it, given an email, username or phone number')
    .action(resetSecondFactor);
}
