import { audit } from '../audit/write-entry';
import { admit } from '../channels/memberships';
import type { ChannelRecord, UserRecord } from '../db/tables';
import { isUnclaimed, publishPerson, publishPreferences } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import { viewsAsGuest } from '../sync/feed/viewer';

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

/** The channel for everyone, and the default ones. */
export function listDefaultChannels(commit: Commit): Promise<ChannelRecord[]> {
  return commit.db
    .selectFrom('channels')
    .selectAll()
    .where('workspace_id', '=', commit.workspaceId)
    .where((channel) => channel.or([channel('general', '=', 1), channel.and({ is_default: 1, archived: 0 })]))
    .orderBy('id')
    .execute();
}

/** A guest joins none. */
export async function joinDefaultChannels(commit: Commit, userId: string): Promise<void> {
  if (await viewsAsGuest(commit.db, userId)) return;
  for (const channel of await listDefaultChannels(commit)) await admit({ commit }, userId, channel);
}

export async function enroll(commit: Commit, account: NewAccount): Promise<UserRecord> {
  const user = await addAccount(commit, account);
  await joinDefaultChannels(commit, user.id);
  // A roster's people have yet to come themselves.
  const actorId = isUnclaimed(user) ? null : user.id;
  await audit(commit, { kind: 'joined', actorId, personId: user.id, role: user.role });
  return user;
}
