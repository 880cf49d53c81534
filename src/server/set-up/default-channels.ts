import { CodedError, misuse } from '@/domain/validation/errors';
import { audit } from '../audit/write-entry';
import { updateChannel } from '../channels/store-channel';
import type { Database } from '../db/tables';
import type { Commit } from '../sync/commits/commit';

export async function listDefaultChannelIds(db: Database, workspaceId: string): Promise<string[]> {
  const channels = await db
    .selectFrom('channels')
    .select('id')
    .where((channel) => channel.and({ workspace_id: workspaceId, is_default: 1, archived: 0 }))
    .orderBy('id')
    .execute();
  return channels.map(({ id }) => id);
}

export async function setDefaultChannel(
  commit: Commit,
  actorId: string,
  { channelId, isDefault }: { channelId: string; isDefault: boolean },
): Promise<void> {
  const { db, workspaceId } = commit;
  const channel = await db
    .selectFrom('channels')
    .select(['general', 'archived', 'is_default'])
    // A private channel is refused as an unknown one is, since an admin may not know of it.
    .where((row) => row.and({ workspace_id: workspaceId, id: channelId, private: 0 }))
    .executeTakeFirst();
  if (!channel) throw new CodedError('NOT_FOUND', 'refusal.noSuchChannel', 'channelId');
  if (channel.general) throw new CodedError('BAD_USER_INPUT', misuse('Everyone joins this channel.'), 'channelId');
  if (channel.archived && isDefault) throw new CodedError('FORBIDDEN', 'refusal.channelArchived', 'channelId');
  if (channel.is_default === Number(isDefault)) return;
  await audit(commit, { kind: 'defaultChannelsChanged', actorId, channelId });
  await updateChannel(commit, channelId, { is_default: Number(isDefault) });
}
