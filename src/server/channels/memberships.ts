import { CodedError } from '@/domain/validation/errors';
import { readUser, settingsOf } from '../accounts/people';
import type { ChannelRecord, MembershipRecord, UserRecord } from '../db/tables';
import { audience } from '../sync/audience';
import type { Commit, Publication } from '../sync/commit';
import { activeMemberships, findMembership } from './queries';

/** Only its owner's devices hear of it. */
export function publicationForOwner(membership: MembershipRecord): Publication {
  return {
    audience: audience.user(membership.user_id),
    row: {
      kind: 'membership',
      id: membership.channel_id,
      active: membership.active === 1,
      generation: membership.generation,
      muted: membership.muted === 1,
      readPosition: membership.read_position,
      deliveredPosition: membership.delivered_position,
    },
  };
}

export function publicationForChannel(membership: MembershipRecord, showsReadMark: boolean): Publication {
  const { channel_id: channelId, user_id: userId } = membership;
  const active = membership.active === 1;
  const readPosition = active && showsReadMark ? membership.read_position : null;
  return {
    audience: audience.channel(channelId),
    row: { kind: 'member', id: `${channelId}:${userId}`, channelId, userId, active, readPosition },
  };
}

export function sharesReadMarks(user: Pick<UserRecord, 'settings'>): boolean {
  return settingsOf(user)['privacy.showReadReceipts'];
}

export async function storeAndPublishMembership(commit: Commit, membership: MembershipRecord): Promise<void> {
  await commit.db
    .insertInto('memberships')
    .values(membership)
    .onConflict((conflict) => conflict.columns(['user_id', 'channel_id']).doUpdateSet(membership))
    .execute();
  const { audience, row } = publicationForOwner(membership);
  await commit.publish(audience, row);
}

/** Tells each of a person's channels about them. */
export async function publishMemberEverywhere(commit: Commit, user: UserRecord): Promise<void> {
  const [{ operationId }, showsReadMark] = [commit, sharesReadMarks(user)];
  const memberships = await activeMemberships(commit.db, user.id);
  await commit.publishAll(memberships.map((own) => ({ ...publicationForChannel(own, showsReadMark), operationId })));
}

/** Tells the channel about one of its members. */
async function publishMember(commit: Commit, membership: MembershipRecord): Promise<void> {
  const user = await readUser(commit.db, membership.user_id);
  const { audience, row } = publicationForChannel(membership, sharesReadMarks(user));
  await commit.publish(audience, row);
}

/** When someone last left a channel. Null if they are in it, never were, or left longer ago than the feed remembers. */
export async function findTimeOfLeaving(
  { db, workspaceId }: Commit,
  userId: string,
  channelId: string,
): Promise<number | null> {
  const member = { audience: audience.channel(channelId), row_id: `${channelId}:${userId}` };
  const change = await db
    .selectFrom('changes')
    .select('ended_at')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'member', ...member }))
    .executeTakeFirst();
  return change?.ended_at ?? null;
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
