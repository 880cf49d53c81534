import { admit } from '../channels/memberships';
import type { UserRecord } from '../db/tables';
import { publishPerson, publishPreferences } from '../people/people';
import type { Commit } from '../sync/commits/commit';

/** Adds a person to the workspace and to its channel for everyone. */
export async function enroll(
  commit: Commit,
  account: Pick<UserRecord, 'id' | 'email' | 'name' | 'password_hash' | 'role'>,
): Promise<UserRecord> {
  const { db, workspaceId: workspace_id } = commit;
  const user: UserRecord = {
    ...account,
    workspace_id,
    presence: 'online',
    last_seen_at: null,
    time_zone: null,
    settings: '{}',
    active: 1,
    picture_version: null,
  };
  await db.insertInto('users').values(user).execute();
  await publishPerson({ commit }, user);
  await publishPreferences({ commit }, user);

  const general = await db
    .selectFrom('channels')
    .selectAll()
    .where((channel) => channel.and({ workspace_id, general: 1 }))
    .executeTakeFirstOrThrow();
  await admit({ commit }, user.id, general);
  return user;
}
