import { admit } from '../channels/memberships';
import type { UserRecord } from '../db/tables';
import { publishPerson, publishPreferences } from '../people/people';
import type { Commit } from '../sync/commits/commit';

type NewAccount = Pick<UserRecord, 'id' | 'email' | 'name' | 'password_hash' | 'role'> &
  Partial<Pick<UserRecord, 'kind' | 'active' | 'settings'>>;

/** Adds an account that is in no channel. */
export async function addAccount(commit: Commit, account: NewAccount): Promise<UserRecord> {
  const user: UserRecord = {
    kind: 'person',
    workspace_id: commit.workspaceId,
    presence: 'online',
    last_seen_at: null,
    time_zone: null,
    settings: '{}',
    active: 1,
    picture_version: null,
    ...account,
  };
  await commit.db.insertInto('users').values(user).execute();
  await publishPerson({ commit }, user);
  await publishPreferences({ commit }, user);
  return user;
}

/** Admits someone to the channel for everyone, and to the default ones. */
export async function joinDefaultChannels(commit: Commit, userId: string): Promise<void> {
  const channels = await commit.db
    .selectFrom('channels')
    .selectAll()
    .where('workspace_id', '=', commit.workspaceId)
    .where((channel) => channel.or([channel('general', '=', 1), channel.and({ is_default: 1, archived: 0 })]))
    .orderBy('id')
    .execute();
  for (const channel of channels) await admit({ commit }, userId, channel);
}

export async function enroll(commit: Commit, account: NewAccount): Promise<UserRecord> {
  const user = await addAccount(commit, account);
  await joinDefaultChannels(commit, user.id);
  return user;
}
