import { MINUTE } from '@/domain/primitives/time';
import { isOneOf } from '../db/dialects';
import type { Commit } from '../sync/commits/commit';
import type { Handler } from '../sync/commits/handler';
import type { CoreServices } from '../sync/core-services';
import { readPublishedPeople } from '../sync/feed/published-people';
import { directoryOf, type Viewer } from '../sync/feed/viewer';
import { publishPreferences, publishWhereabouts, readUser, settingsOf, updateUser } from './people';

// Each time, everyone in a small workspace is sent the person's row.
const LAST_SEEN_INTERVAL = 5 * MINUTE;

// Hidden changes are not published at all: even an unchanged row would show that the person is there.

export const setPresence: Handler<'setPresence'> = async (context, { presence }) => {
  const { commit, viewer } = context;
  const user = await updateUser(commit, viewer.userId, { presence });
  await publishPreferences(context, user);
  if (settingsOf(user)['privacy.showOnlineStatus']) await publishWhereabouts(context, [user]);
};

async function markSeen(commit: Commit, userIds: string[]): Promise<void> {
  const { db, now } = commit;
  const update = db
    .updateTable('users')
    .set({ last_seen_at: now })
    .where(isOneOf(db, 'id', userIds));
  const users = await update.returningAll().execute();
  await publishWhereabouts(
    { commit },
    users.filter((user) => settingsOf(user)['privacy.showLastSeen']),
  );
}

/** Those who leave together, as when the server stops, share their commits and statements. */
export async function recordLastSeen({ committer }: CoreServices, { workspaceId, userId }: Viewer): Promise<void> {
  const bulk = { items: [userId], cost: 1, apply: markSeen, onApplied: () => undefined };
  await committer.commit(workspaceId, (commit) => markSeen(commit, [userId]), bulk);
}

/** By id, for those who share it. */
export async function readLastSeen({ db, turns }: CoreServices, viewer: Viewer): Promise<Record<string, number>> {
  await turns.next(viewer.userId);
  const people = await readPublishedPeople(db, viewer.workspaceId, { directory: await directoryOf(db, viewer.userId) });
  return Object.fromEntries(people.flatMap(({ id, lastSeenAt }) => (lastSeenAt === null ? [] : [[id, lastSeenAt]])));
}

/** For a device that has made a request. One whose socket is blocked, or that syncs in the background, never disconnects. */
export async function noteSync(services: CoreServices, viewer: Viewer): Promise<void> {
  if (services.hub.isShownConnected(viewer)) return;
  const { last_seen_at: lastSeenAt } = await readUser(services.db, viewer.userId);
  if (Math.abs(services.now() - (lastSeenAt ?? 0)) >= LAST_SEEN_INTERVAL) await recordLastSeen(services, viewer);
}
