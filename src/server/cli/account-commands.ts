import type { Command } from 'commander';
import { createAccountLink } from '../accounts/links';
import { createWorkspace } from '../accounts/workspaces';
import { audit } from '../audit/write-entry';
import { closingAfter, hasNoDatabase } from '../db/open';
import { isUnclaimed } from '../people/people';
import { OperatorError } from '../runtime/operator-error';
import { addressOf, readConfig } from './config';
import { openInstallation, requireInstallation, withInstallation } from './installation';
import { addInvitationCommands, invitationLink } from './invitation-commands';
import { requireAccount } from './named-account';
import { addSecondFactorCommand } from './second-factor-command';

function resetPassword(login: string): Promise<void> {
  const config = readConfig();
  return withInstallation(config, async (db) => {
    const user = await requireAccount(db, login);
    if (!user.active) throw new OperatorError('This account is deactivated. An admin must reactivate it first.');
    if (isUnclaimed(user))
      throw new OperatorError(`This account has no password yet. Run waypost personal-links ${user.email}`);
    await audit(
      { db, workspaceId: user.workspace_id, now: Date.now() },
      { kind: 'resetLinkCreated', actorId: null, personId: user.id },
    );
    console.error('This link sets a new password once, within a day, and then ends the account’s sign-ins:');
    console.log(`${addressOf(config)}/reset/${await createAccountLink({ db, now: Date.now }, user, 'reset')}`);
  });
}

async function addWorkspace(): Promise<void> {
  const config = readConfig();
  const isFirst = hasNoDatabase(config);
  // An older release may still be serving it.
  const format = await requireInstallation(config).catch(() => undefined);
  return closingAfter(openInstallation(config, format), async (db) => {
    if (isFirst) console.error(`There was no database in DATA_DIR (${config.dataDir}), so this made a new one.`);
    const id = await createWorkspace({ db, now: Date.now });
    console.error(`Created workspace ${id}. This link makes its owner, within 7 days:`);
    console.log(await invitationLink(db, { workspaceId: id, role: 'owner' }));
  });
}

function listWorkspaces(): Promise<void> {
  return withInstallation(readConfig(), async (db) => {
    for (const { id, created_at } of await db.selectFrom('workspaces').selectAll().orderBy('created_at').execute()) {
      const people = await db
        .selectFrom('users')
        .select(['email', 'role'])
        .where('workspace_id', '=', id)
        .where('password_hash', '!=', '')
        .where('active', '=', 1)
        .execute();
      const owners = people.filter(({ role }) => role === 'owner').map(({ email }) => email);
      const day = new Date(created_at).toISOString().slice(0, 10);
      console.log(
        [
          id,
          day,
          `${people.length} ${people.length === 1 ? 'person' : 'people'}`,
          owners.join(', ') || 'no owner yet',
        ].join('\t'),
      );
    }
  });
}

/** A link goes to standard output alone, so that a script can take it. */
export function addAccountCommands(program: Command): void {
  addInvitationCommands(program);
  addSecondFactorCommand(program);
  program
    .command('reset-password <login>')
    .description(
      'print a link that sets a new password, also with passwords off, given an email, username or phone number',
    )
    .action(resetPassword);
  program
    .command('create-workspace')
    .description('add a workspace, and print the link for its owner')
    .action(addWorkspace);
  program.command('workspaces').description('list the workspaces with their ids and owners').action(listWorkspaces);
}
