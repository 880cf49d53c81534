import { limits } from '@/domain/validation/limits';
import type { ChannelRecord } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import { membersOf } from '../people/members';
import { requireChannel } from './queries';
import { publishChannel, updateChannel } from './store-channel';

// Well under the limit, so that one person who comes and goes does not have every member published each time.
const LARGEST_AFTER_A_CROWD = 0.8 * limits.crowd;

/** It reads no further than that, so a join costs the same in a channel of any size. */
async function hasMoreMembersThan(commit: Commit, channelId: string, count: number): Promise<boolean> {
  const next = membersOf(commit, channelId).select('channel_id').limit(1).offset(count);
  return (await next.executeTakeFirst()) !== undefined;
}

async function setCrowded(commit: Commit, channel: ChannelRecord, crowded: 0 | 1): Promise<void> {
  await updateChannel(commit, channel.id, { crowded });
  await publishChannel({ commit }, { ...channel, crowded });
}

/** After someone has joined. A command may be writing to the database of an earlier release, which has no such column. */
export async function noteGrowth(commit: Commit, channelId: string): Promise<void> {
  const channel = await requireChannel(commit.db, commit.workspaceId, channelId);
  if (channel.crowded === 0 && (await hasMoreMembersThan(commit, channelId, limits.crowd)))
    await setCrowded(commit, channel, 1);
}

/** After someone has left. Returns true if the channel has ceased to be crowded. */
export async function noteShrinking(commit: Commit, channelId: string): Promise<boolean> {
  const channel = await requireChannel(commit.db, commit.workspaceId, channelId);
  if (!channel.crowded || (await hasMoreMembersThan(commit, channelId, LARGEST_AFTER_A_CROWD))) return false;
  await setCrowded(commit, channel, 0);
  return true;
}

/** For the channels that grew under an earlier release. No migration can do this, since their rows have to be published. */
export async function noteEarlierCrowds({ db, committer }: CoreServices): Promise<void> {
  const overgrown = await db
    .selectFrom('memberships')
    .innerJoin('channels', (join) =>
      join.onRef('channels.workspace_id', '=', 'memberships.workspace_id').onRef('id', '=', 'channel_id'),
    )
    .select(['channels.workspace_id', 'id'])
    .where((row) => row.and({ crowded: 0, active: 1 }))
    .groupBy(['channels.workspace_id', 'id'])
    .having(({ fn }) => fn.countAll(), '>', limits.crowd)
    .execute();
  for (const { workspace_id, id } of overgrown)
    await committer.commit(workspace_id, (commit) => noteGrowth(commit, id));
}
