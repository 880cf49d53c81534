import { Option, type Command } from 'commander';
import { roles, type Role } from '@/domain/workspace/roles';
import { findUsersByEmail } from '../accounts/emails';
import { createInvite } from '../accounts/invites';
import { createAccountLink } from '../accounts/links';
import { createWorkspace } from '../accounts/workspaces';
import { closingAfter, hasNoDatabase } from '../db/open';
import type { Database } from '../db/tables';
import { hasOwner } from '../people/people';
import { OperatorError } from '../runtime/operator-error';
import { addressOf, readConfig } from './config';
import { chooseWorkspace, openInstallation, requireInstallation, withInstallation } from './installation';

async function invitationLink(db: Database, workspaceId: string, role: Role): Promise<string> {
  const token = await createInvite({ db, now: Date.now }, { workspaceId, role, createdBy: null });
  return `${addressOf(readConfig())}/join/${token}`;
}

function invite(options: { role?: Role; workspace?: string }): Promise<void> {
  return withInstallation(readConfig(), async (db) => {
    const workspaceId = await chooseWorkspace(db, options.workspace);
    const role = options.role ?? ((await hasOwner(db, workspaceId)) ? 'member' : 'owner');
    console.error(`This link makes one ${role}, within 7 days:`);
    console.log(await invitationLink(db, workspaceId, role));
  });
}

function resetPassword(email: string): Promise<void> {
  const config = readConfig();
  return withInstallation(config, async (db) => {
    const [user] = await findUsersByEmail(db, email);
    if (!user) throw new OperatorError(`No account has the email ${JSON.stringify(email)}.`);
    if (!user.active) throw new OperatorError('This account is deactivated. An admin must reactivate it first.');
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
    console.log(await invitationLink(db, id, 'owner'));
  });
}

function listWorkspaces(): Promise<void> {
  return withInstallation(readConfig(), async (db) => {
    for (const { id, created_at } of await db.selectFrom('workspaces').selectAll().orderBy('created_at').execute()) {
      const people = await db
        .selectFrom('users')
        .select(['email', 'role'])
        .where('workspace_id', '=', id)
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
  program
    .command('invite')
    .description('print a link that lets one person join')
    .addOption(new Option('--role <role>', 'member unless given, or owner while there is none').choices(roles))
    .option('--workspace <id>', 'needed when there are several')
    .action(invite);
  program.command('reset-password <email>').description('print a link that sets a new password').action(resetPassword);
  program
    .command('create-workspace')
    .description('add a workspace, and print the link for its owner')
    .action(addWorkspace);
  program.command('workspaces').description('list the workspaces with their ids and owners').action(listWorkspaces);
}
