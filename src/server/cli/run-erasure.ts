import { findUsersByLogin, loginOf } from '../accounts/logins';
import { readWorkspaceName } from '../accounts/workspace-row';
import { isPostgres } from '../db/dialects';
import { readAppliedMigrations } from '../db/migrate';
import { outageOf } from '../db/outage';
import { lockServersOut } from '../db/postgres';
import type { Database, UserRecord } from '../db/tables';
import { deleteWorkspace } from '../erasure/delete-workspace';
import { erasePerson, requireErasable } from '../erasure/erase-person';
import { requireNoHold, survey, type Survey } from '../erasure/survey';
import { reachFileStore } from '../files/open-store';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import { aloneInDataDir } from '../transfer/folder-lock';
import { readConfig } from './config';
import { withImportServices } from './import-services';
import { requireCurrentFormat, withInstallation } from './installation';

const UNCONFIRMED = 'Nothing was changed. This cannot be undone. To go ahead, run it again with --yes.';

function describe({ messages, files, bytes }: Survey): string {
  return `Messages: ${messages}. Files: ${files} (${(bytes / 1e6).toFixed(1)} MB).`;
}

function explainOutage(error: unknown): never {
  throw outageOf(error) ? new OperatorError(`It has stopped: ${reasonOf(error)}\nRun it again to go on.`) : error;
}

async function findPerson(db: Database, wanted: string): Promise<UserRecord> {
  requireCurrentFormat(await readAppliedMigrations(db));
  const byId = await db.selectFrom('users').selectAll().where('id', '=', wanted).execute();
  const found = byId.length > 0 ? byId : await findUsersByLogin(db, wanted);
  const [person] = found;
  if (!person) throw new OperatorError(`No account has the login or id ${JSON.stringify(wanted)}.`);
  if (found.length === 1) return person;
  const lines = found.map(({ id, name }) => `${id}\t${name}`);
  throw new OperatorError(['Several accounts have that login. Give the id of one:', ...lines].join('\n'));
}

export async function runErasure(wanted: string, { yes }: { yes?: boolean }): Promise<void> {
  const person = await withInstallation(readConfig(), (db) => findPerson(db, wanted));
  await withImportServices(person.workspace_id, async (services, workspaceId) => {
    await requireErasable(services.db, person);
    console.log(`${person.name || 'An emptied account'} (${loginOf(person) ?? 'no login'}, id ${person.id}), in workspace ${workspaceId}.
${describe(await survey(services.db, workspaceId, person.id))}
These go, with their name, login, picture, settings, sign-ins, reactions, answers to orders, their part of the record,
forwards of their messages, and their addresses in the audit log.
What stays: what others wrote about them, channels that they made, audit entries by id, and backups and exports.`);
    if (!yes) throw new OperatorError(UNCONFIRMED);
    await erasePerson(services, person).catch(explainOutage);
    console.log('Erased. Each device drops its copies when it next reaches the server.');
  });
}

/** A server would go on writing to the workspace. */
function whileNoServerRuns(db: Database, dataDir: string, work: () => Promise<void>): Promise<void> {
  if (!isPostgres(db)) return aloneInDataDir(dataDir, work);
  return db.connection().execute(async (connection) => {
    if (await lockServersOut(connection, 'session')) return work();
    throw new OperatorError('A server is running on this database. Stop every server first.');
  });
}

export function runDeletion(id: string, { yes }: { yes?: boolean }): Promise<void> {
  const config = readConfig();
  return withInstallation(config, async (db) => {
    requireCurrentFormat(await readAppliedMigrations(db));
    if (!(await db.selectFrom('workspaces').select('id').where('id', '=', id).executeTakeFirst()))
      throw new OperatorError(`There is no workspace ${JSON.stringify(id)}. Run waypost workspaces for the ids.`);
    await requireNoHold(db, id);
    const people = await db
      .selectFrom('users')
      .selectAll()
      .where((user) => user.and({ workspace_id: id, kind: 'person' }))
      .execute();
    const owners = people.filter(({ role }) => role === 'owner').map((owner) => loginOf(owner) ?? owner.name);
    console.log(`${(await readWorkspaceName(db, id)) ?? 'Workspace'} (${id}), owned by ${owners.join(', ') || 'nobody'}.
People: ${people.length}. ${describe(await survey(db, id))}
All of it goes, with its record and its audit log. Backups and exports stay.`);
    if (!yes) throw new OperatorError(UNCONFIRMED);
    const services = { db, fileStore: reachFileStore(config) };
    await whileNoServerRuns(db, config.dataDir, () => deleteWorkspace(services, id).catch(explainOutage));
    console.log('Deleted. Each of its devices drops what it holds when it next reaches the server.');
  });
}
