import { isOneOf } from '../db/dialects';
import { renewMemberships } from '../snapshots/renew';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';

/** Imported messages are not in the feed, so an app that has stored them without their threads takes their channels anew. */
export async function resendImportedChannels(
  { db, committer, rateLimits }: CoreServices,
  { workspaceId, userId }: Viewer,
): Promise<void> {
  const imported = await db
    .selectFrom('import_channels')
    .select('channel_id')
    .where('workspace_id', '=', workspaceId)
    .execute();
  if (imported.length === 0) return;
  await rateLimits.spendOperations(userId, 1);
  const channelIds = imported.map(({ channel_id }) => channel_id);
  await committer.commit(workspaceId, (commit) =>
    renewMemberships(commit, (own) => own.and([own('user_id', '=', userId), isOneOf(db, 'channel_id', channelIds)])),
  );
}
