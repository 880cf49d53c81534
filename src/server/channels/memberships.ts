import { CodedError } from '@/domain/errors';
import { readUser, settingsOf } from '../accounts/people';
import type { ChannelRecord, MembershipRecord } from '../db/tables';
import { audience } from '../sync/audience';
import type { Commit } from '../sync/commit';
import { findMembership } from './queries';

export async function storeMembership(commit: Commit, membership: MembershipRecord): Promise<void> {
  await commit.db
    .insertInto('memberships')
    .values(membership)
    .onConflict((conflict) => conflict.columns(['user_id', 'channel_id']).doUpdateSet(membership))
    .execute();
}

/** Only its owner's devices hear of it. */
export async function storeAndPublishMembership(commit: Commit, membership: MembershipRecord): Promise<void> {
  await storeMembership(commit, membership);
  await commit.publish(audience.user(membership.user_id), {
    kind: 'membership',
    id: membership.channel_id,
    active: membership.active === 1,
    generation: membership.generation,
    muted: membership.muted === 1,
    readPosition: membership.read_position,
    deliveredPosition: membership.delivered_position,
  });
}

export async function sharesReadMarks(commit: Commit, userId: string): Promise<boolean> {
  return settingsOf(await readUser(commit.db, userId))['privacy.showReadReceipts'];
}

/** Tells the channel about one of its members. */
export async function publishMember(commit: Commit, membership: MembershipRecord): Promise<void> {
  const { channel_id: channelId, user_id: userId } = membership;
  const active = membership.active === 1;
  await commit.publish(audience.channel(channelId), {
    kind: 'member',
    id: `${channelId}:${userId}`,
    channelId,
    userId,
    active,
    readPosition: active && (await sharesReadMarks(commit, userId)) ? membership.read_position : null,
  });
}

/** Each admission is a new generation, which makes the person's devices take a snapshot of the channel. */
export async function admit(commit: Commit, userId: string, channel: ChannelRecord): Promise<void> {
  const earlier = await findMembership(commit.db, userId, channel.id);
  if (earlier?.active) return;
  const membership: MembershipRecord = {
    workspace_id: commit.workspaceId,
    channel_id: channel.id,
    user_id: userId,
    muted: 0,
    read_position: 0,
    received_position: 0,
    delivered_position: 0,
    ...earlier,
    active: 1,
    generation: (earlier?.generation ?? 0) + 1,
  };
  await storeAndPublishMembership(commit, membership);
  await publishMember(commit, membership);
}

export async function dismiss(commit: Commit, userId: string, channel: ChannelRecord): Promise<void> {
  if (channel.general || channel.participants)
    throw new CodedError('FORBIDDEN', 'Nobody can leave this conversation, but it can be muted.', 'channelId');
  const membership = await findMembership(commit.db, userId, channel.id);
  if (!membership?.active) return;
  const ended = { ...membership, active: 0 };
  await storeAndPublishMembership(commit, ended);
  await publishMember(commit, ended);
}
