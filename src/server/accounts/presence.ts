import type { Services, Viewer } from '../services';
import { commitTo } from '../sync/committer';
import type { Handler } from '../sync/handler';
import { publishPerson, publishPreferences, settingsOf, updateUser } from './people';

// Hidden changes are not published at all: even an unchanged row would show that the person is there.

export const setPresence: Handler<'setPresence'> = async ({ commit, viewer }, { presence }) => {
  const user = await updateUser(commit, viewer.userId, { presence });
  await publishPreferences(commit, user);
  if (settingsOf(user)['privacy.showOnlineStatus']) await publishPerson(commit, user);
};

export async function recordLastSeen(services: Services, viewer: Viewer): Promise<void> {
  await commitTo(services, viewer.workspaceId, async (commit) => {
    const user = await updateUser(commit, viewer.userId, { last_seen_at: commit.now });
    if (settingsOf(user)['privacy.showLastSeen']) await publishPerson(commit, user);
  });
}
