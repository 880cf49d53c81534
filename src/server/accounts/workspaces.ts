import { v7 as uuidv7 } from 'uuid';
import { insertChannel } from '../channels/store-channel';
import { readAppliedMigrations } from '../db/migrate';
import { hasOwner } from '../people/people';
import { Commit } from '../sync/commits/commit';
import { seal } from '../sync/commits/committer';
import type { CoreServices } from '../sync/core-services';
import { createInvite } from './invites';
import { adoptConfiguration, findFirstWorkspaceId } from './workspace-row';

export async function createWorkspace({ db: database, now }: Pick<CoreServices, 'db' | 'now'>): Promise<string> {
  const id = uuidv7();
  // A command leaves an older release's database in its format. The migration fills this column in later.
  const olderFormat = '0004-folded-again' in (await readAppliedMigrations(database)) ? {} : { name_key: undefined };
  await database.transaction().execute(async (db) => {
    await db.insertInto('workspaces').values({ id, seq: 0, commit_id: '', created_at: now() }).execute();
    const commit = new Commit(db, id, now(), 0);
    await insertChannel({ commit }, { id: uuidv7(), name: 'general', general: 1, ...olderFormat });
    await adoptConfiguration(commit);
    await seal(commit);
  });
  return id;
}

/** Makes the first workspace if there is none, and returns an owner's invitation until it has an owner. */
export async function prepareFirstWorkspace(services: CoreServices): Promise<string | null> {
  const { db } = services;
  const workspaceId = (await findFirstWorkspaceId(db)) ?? (await createWorkspace(services));
  return (await hasOwner(db, workspaceId))
    ? null
    : createInvite(services, { workspaceId, role: 'owner', createdBy: null });
}
