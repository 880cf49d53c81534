import type { Handler } from '../sync/commits/handler';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';
import { publishPerson, publishPreferences, settingsOf, updateUser } from './people';

// Hidden changes are not published at all: even an unchanged row would show that the person is there.

export const setPresence: Handler<'setPresence'> = async (context, { presence }) => {
  const { commit, viewer } = context;
  const user = await updateUser(commit, viewer.userId, { presence });
  await publishPreferences(context, user);
  if (settingsOf(user)['privacy.showOnlineStatus']) await publishPerson(context, user);
};

export async function recordLastSeen(services: CoreServices, viewer: Viewer): Promise<void> {
  await services.committer.commit(viewer.workspaceId, async (commit) => {
    const user = await updateUser(commit, viewer.userId, { last_seen_at: commit.now });
    if (settingsOf(user)['privacy.showLastSeen']) await publishPerson({ commit }, user);
  });
}
