import { audit } from '../audit/write-entry';
import type { Database, UserRecord } from '../db/tables';
import { removeFile } from '../files/sweep';
import { dropHoldings } from '../holdings/holders';
import { withImportLock, type LockedCommit } from '../imports/import-lock';
import type { ImportServices } from '../imports/run';
import { pausing } from '../imports/run-import';
import { noLogin, publishPerson, readUser, updateUser } from '../people/people';
import { OperatorError } from '../runtime/operator-error';
import { publish, type Commit } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import { readPublishedRow } from '../sync/feed/feed';
import { eraseMessages, inCommits } from './erase-messages';
import { eraseTraces } from './erase-traces';
import { requireNoHold } from './survey';
import { deleteRows, overwritingDeleted, tablesWith } from './workspace-tables';

/** Of the tables with a `user_id`, those in which rows stay. They hold only ids and numbers by then. */
const KEEPING_ROWS = ['memberships', 'import_people', 'merges'];

export async function requireErasable(db: Database, { id, workspace_id, kind, role }: UserRecord): Promise<void> {
  if (kind === 'bot') throw new OperatorError('That is a bot, and not a person.');
  await requireNoHold(db, workspace_id);
  const otherOwners = db
    .selectFrom('users')
    .select('id')
    .where((user) => user.and({ workspace_id, role: 'owner', active: 1 }))
    .where('id', '!=', id);
  if (role === 'owner' && !(await otherOwners.executeTakeFirst()))
    throw new OperatorError(
      'That is the last owner. Make someone else an owner first, or run waypost delete-workspace.',
    );
}

/** From here on nobody can open, reactivate or mention the account. It keeps its login, by which a second run finds it. */
async function closeAccount(commit: Commit, userId: string): Promise<void> {
  const { db } = commit;
  const person = await readUser(db, userId);
  await requireErasable(db, person);
  if (person.kind === 'merged') return;
  const emptied = { password_hash: '', settings: '{}', picture_version: null, time_zone: null, last_seen_at: null };
  const closed = await updateUser(commit, userId, {
    ...emptied,
    kind: 'merged',
    active: 0,
    role: 'member',
    guest_until: null,
  });
  await publishPerson({ commit }, { ...closed, name: '' });
  const row = await readPublishedRow(db, commit.workspaceId, 'person', userId);
  if (row) await publish({ commit }, { row, isRemoved: true });
  await dropHoldings(commit, (holding) => holding('user_id', '=', userId));
  for (const table of ['sessions', 'account_links']) await deleteRows(db, table, { user_id: userId });
  await deleteRows(db, 'invites', { created_by: userId });
  await audit(commit, { kind: 'personErased', actorId: null, personId: userId });
}

async function emptyAccount(commit: Commit, userId: string): Promise<void> {
  const { db, workspaceId: workspace_id } = commit;
  for (const own of [audience.user(userId), audience.guest(userId)])
    await deleteRows(db, 'changes', { workspace_id, audience: own });
  await deleteRows(db, 'quotas', { workspace_id, holder: userId });
  for (const column of ['person_id', 'actor_id'] as const)
    await db
      .updateTable('audit_entries')
      .set({ address: null })
      .where(column, '=', userId)
      .where('address', 'is not', null)
      .execute();
  await updateUser(commit, userId, { name: '', email: noLogin(userId) });
}

/** Also the files that this erasure has put out of reach, such as those of a forward. */
async function removeFiles(services: ImportServices, { id, workspace_id }: UserRecord): Promise<void> {
  const files = await services.db
    .selectFrom('files')
    .select('id')
    .where('workspace_id', '=', workspace_id)
    .where((file) => file.or([file('owner_id', '=', id), file('used_by', 'is', null).and('touched_at', '=', 0)]))
    .execute();
  for (const file of files) await removeFile(services, file.id);
}

function untilHold(inCommit: LockedCommit): LockedCommit {
  return (work) =>
    inCommit(async (commit, isOutOfTime) => {
      await requireNoHold(commit.db, commit.workspaceId);
      return work(commit, isOutOfTime);
    });
}

/**
 * Works in short commits beside a running server, and each step finds what is left for it, so a second run goes on. It
 * keeps imports and merges out, which would write behind it. The account's row stays, empty, as a merged one's does.
 */
export function erasePerson(services: ImportServices, person: UserRecord): Promise<void> {
  const { db } = services;
  return overwritingDeleted(db, () =>
    withImportLock(services, person.workspace_id, async (locked) => {
      const inCommit = pausing(untilHold(locked));
      await inCommit((commit) => closeAccount(commit, person.id));
      await eraseTraces(db, inCommit, person);
      await eraseMessages(db, inCommit, person);
      await removeFiles(services, person);
      const tables = (await tablesWith(db, 'user_id')).filter((table) => !KEEPING_ROWS.includes(table));
      await inCommits(inCommit, tables, (commit, table) => deleteRows(commit.db, table, { user_id: person.id }));
      await inCommit((commit) => emptyAccount(commit, person.id));
    }),
  );
}
