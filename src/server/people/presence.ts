import { MINUTE } from '@/domain/primitives/time';
import type { Handler } from '../sync/commits/handler';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';
import { publishPerson, publishPreferences, readUser, settingsOf, updateUser } from './people';

// Each time, everyone in the workspace is sent the person's row.
const LAST_SEEN_INTERVAL = 5 * MINUTE;

// Hidden changes are not published at all: even an unchanged row would show that the person is there.

export const setPresence: Handler<'setPresence'> = async (context, { presence }) => {
  const { commit, viewer } = context;
  const user = await updateUser(commit, viewer.userId, { presence });
  await publishPreferences(context, user);
  if (settingsOf(user)['privacy.showOnlineStatus']) await publishPerson(context, user, { isMinor: true });
};

export async function recordLastSeen(services: CoreServices, viewer: Viewer): Promise<void> {
  await services.committer.commit(viewer.workspaceId, async (commit) => {
    const user = await updateUser(commit, viewer.userId, { last_seen_at: commit.now });
    if (settingsOf(user)['privacy.showLastSeen']) await publishPerson({ commit }, user, { isMinor: true });
  });
}

/** For a device that has made a request. One whose socket is blocked, or that syncs in the background, never disconnects. */
export async function noteSync(services: CoreServices, viewer: Viewer): Promise<void> {
  if (services.hub.isShownConnected(viewer)) return;
  const { last_seen_at: lastSeenAt } = await readUser(services.db, viewer.userId);
  if (Math.abs(services.now() - (lastSeenAt ?? 0)) >= LAST_SEEN_INTERVAL) await recordLastSeen(services, viewer);
}
