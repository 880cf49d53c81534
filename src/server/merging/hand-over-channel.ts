import { findFollow, storeAndPublishFollows, type Follow } from '../attention/follows';
import { admit, publicationForChannel } from '../channels/memberships';
import { findMembership, requireChannel } from '../channels/queries';
import { publishChannel, updateChannel } from '../channels/store-channel';
import type { ChannelRecord } from '../db/tables';
import { reviewHolders } from '../holdings/holders';
import { findPins } from '../messages/kept-messages';
import { recounted } from '../messages/unread-replies';
import { renewMemberships } from '../snapshots/renew';
import { publish } from '../sync/commits/commit';
import type { Merging, Pass } from './progress';
import { moveReadMark } from './read-mark';
import { handOverRollCalls } from './roll-calls';

const FOLLOWS_PER_STEP = 20;

async function handOverMembership({ commit, goneId, keptId }: Merging, channel: ChannelRecord): Promise<void> {
  const membership = await commit.db
    .deleteFrom('memberships')
    .where((row) => row.and({ user_id: goneId, channel_id: channel.id }))
    .returningAll()
    .executeTakeFirst();
  if (!membership?.active) return;
  await publish({ commit }, publicationForChannel({ ...membership, active: 0 }, false));
  await admit({ commit }, keptId, channel);
  // That mark has passed nothing but imported messages, which older apps would otherwise count as unread.
  const own = await findMembership(commit.db, keptId, channel.id);
  if (own && own.read_position < membership.read_position) await moveReadMark(commit, own, membership.read_position);
}

/** Returns false if none was left. The kept account's own choice about a thread stands. */
async function handOverFollows({ commit, goneId, keptId }: Merging, channelId: string): Promise<boolean> {
  const { db } = commit;
  const keys = await db
    .selectFrom('follows')
    .select(['workspace_id', 'thread_id', 'user_id'])
    .where((follow) => follow.and({ user_id: goneId, channel_id: channelId }))
    .orderBy('root_position')
    .limit(FOLLOWS_PER_STEP)
    .execute();
  const taken: Follow[] = [];
  for (const key of keys) {
    const follow = await findFollow(db, key);
    await db
      .deleteFrom('follows')
      .where((row) => row.and(key))
      .execute();
    if (follow && !(await findFollow(db, { ...key, user_id: keptId })))
      taken.push(...(await recounted(db, [{ ...follow, user_id: keptId }])));
  }
  if ((await findMembership(db, keptId, channelId))?.active) await storeAndPublishFollows({ commit }, taken);
  return keys.length > 0;
}

async function handOverPins({ commit, goneId, keptId }: Merging, channel: ChannelRecord): Promise<void> {
  const { db } = commit;
  const pins = (await findPins(db, channel)).filter(({ pinnedBy }) => pinnedBy === goneId);
  if (pins.length === 0) return;
  await commit.publishAll(pins.map((pin) => ({ row: { ...pin, pinnedBy: keptId } })));
  await db
    .updateTable('holdings')
    .set({ pinned_by: keptId })
    .where((row) => row.and({ pinned_by: goneId, channel_id: channel.id }))
    .execute();
  const membership = await findMembership(db, keptId, channel.id);
  if (membership?.active) await reviewHolders(commit, membership);
}

async function handOverMaking({ commit, keptId }: Merging, channel: ChannelRecord): Promise<void> {
  await updateChannel(commit, channel.id, { created_by: keptId });
  await publishChannel({ commit }, { ...channel, created_by: keptId });
}

/** What follows a channel's messages. It is called until it returns true. */
export async function handOverChannel(merging: Merging, { channelId, isStale }: Pass): Promise<boolean> {
  const { commit, goneId } = merging;
  const channel = await requireChannel(commit.db, commit.workspaceId, channelId);
  await handOverMembership(merging, channel);
  if ((await handOverFollows(merging, channelId)) || (await handOverRollCalls(merging, channelId))) return false;
  await handOverPins(merging, channel);
  if (channel.created_by === goneId) await handOverMaking(merging, channel);
  if (isStale) await renewMemberships(commit, (membership) => membership('channel_id', '=', channelId));
  return true;
}
