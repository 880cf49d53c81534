import type { Command } from 'commander';
import { findUsersByLogin } from '../accounts/logins';
import { OperatorError } from '../runtime/operator-error';
import { removeFactor } from '../second-factor/factors';
import { readConfig } from './config';
import { withInstallation } from './installation';

function resetSecondFactor(login: string): Promise<void> {
  return withInstallation(readConfig(), async (database) => {
    const [user] = await findUsersByLogin(database, login);
    if (!user) throw new OperatorError(`No account has the email, username or phone number ${JSON.stringify(login)}.`);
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
