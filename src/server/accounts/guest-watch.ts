import { SECOND } from '@/domain/primitives/time';
import { audit } from '../audit/write-entry';
import { ignoreOutage } from '../db/outage';
import { publishPerson, readUser, updateUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import { copyNewAuthors } from '../sync/commits/guest-copies';
import type { CoreServices } from '../sync/core-services';
import { revokeSessions } from './sessions';

const WATCH_INTERVAL = 10 * SECOND;

/** Whether it is due is decided again inside the commit, since an admin may just have moved the date. */
async function endIfDue(commit: Commit, userId: string): Promise<void> {
  const { active, guest_until } = await readUser(commit.db, userId);
  if (!active || (guest_until ?? Infinity) > commit.now) return;
  await publishPerson({ commit }, await updateUser(commit, userId, { active: 0 }));
  await commit.db.deleteFrom('account_links').where('user_id', '=', userId).execute();
  await audit(commit, { kind: 'guestEnded', actorId: null, personId: userId });
}

async function endDueGuests(services: CoreServices): Promise<void> {
  const { db, committer, now } = services;
  const users = db.selectFrom('users').select(['id', 'workspace_id']);
  for (const { id, workspace_id } of await users.where('guest_until', '<=', now()).where('active', '=', 1).execute()) {
    // These go first, so that a stop between the two leaves no sign-in behind.
    await revokeSessions(services, id, () => true);
    await committer.commit(workspace_id, (commit) => endIfDue(commit, id));
  }
}

async function readOnForAuthors({ db, committer }: CoreServices): Promise<void> {
  const behind = await db
    .selectFrom('users')
    .innerJoin('memberships', 'user_id', 'users.id')
    .innerJoin('channels', (join) =>
      join
        .onRef('channels.workspace_id', '=', 'users.workspace_id')
        .onRef('channels.id', '=', 'memberships.channel_id'),
    )
    .leftJoin('channel_authors as known', (join) =>
      join.onRef('known.workspace_id', '=', 'users.workspace_id').onRef('known.channel_id', '=', 'channels.id'),
    )
    .select(['channels.workspace_id', 'channels.id'])
    .distinct()
    .where('users.workspace_id', 'in', db.selectFrom('workspaces').select('id'))
    .where((row) => row.and({ role: 'guest', 'users.active': 1, 'memberships.active': 1 }))
    .where('participants', 'is', null)
    .where((row) => row('last_position', '>', row.fn.coalesce('read_up_to', row.lit(0))))
    .execute();
  for (const { workspace_id, id } of behind)
    await committer.commit(workspace_id, (commit) => copyNewAuthors(commit, id));
}

/** Deactivates the guests whose time is up, and gives the others the names of authors whom they lack. */
export async function attendToGuests(services: CoreServices): Promise<void> {
  await endDueGuests(services);
  await readOnForAuthors(services);
}

export function scheduleGuestWatch(services: CoreServices): void {
  services.background.everyUnlessRunning(WATCH_INTERVAL, () => attendToGuests(services).catch(ignoreOutage));
}
