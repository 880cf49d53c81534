import { memberRowId } from '@/domain/rows/scope';
import { CodedError } from '@/domain/validation/errors';
import { hasFixedMembers } from '@/domain/workspace/conversations';
import { dropAttention } from '../attention/attention-rows';
import { dropFollows } from '../attention/follows';
import { audit } from '../audit/write-entry';
import type { ChannelRecord, MembershipRecord, UserRecord } from '../db/tables';
import { dropHoldings, reviewHolders } from '../holdings/holders';
import { membersOf } from '../people/members';
import { readUser, settingsOf } from '../people/people';
import { excuse } from '../roll-calls/answering';
import { reviewRollCalls } from '../roll-calls/watchers';
import { publish, type Commit, type Publication, type WriteContext } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import { viewsAsGuest, type Viewer } from '../sync/feed/viewer';
import { noteGrowth, noteShrinking } from './crowding';
import { activeMemberships, findMembership } from './queries';

/** The audit log names the viewer as the one who changed a membership. */
export type MemberContext = WriteContext & { viewer?: Viewer };

/** Only its owner's devices hear of it. */
export function publicationForOwner(membership: MembershipRecord): Publication {
  return {
    ownerId: membership.user_id,
    row: {
      kind: 'membership',
      id: membership.channel_id,
      active: membership.active === 1,
      generation: membership.generation,
      muted: membership.muted === 1,
      silent: membership.silent === 1 || undefined,
      favourite: membership.favourite === 1 || undefined,
      readPosition: membership.read_position,
      deliveredPosition: membership.delivered_position,
      seenPosition: membership.seen_position === 0 ? undefined : membership.seen_position,
    },
  };
}

export function publicationForChannel(membership: MembershipRecord, showsReadMark: boolean): Publication {
  const { channel_id: channelId, user_id: userId } = membership;
  const active = membership.active === 1;
  const readPosition = active && showsReadMark ? membership.read_position : null;
  return { row: { kind: 'member', id: memberRowId(channelId, userId), channelId, userId, active, readPosition } };
}

export function sharesReadMarks(user: Pick<UserRecord, 'kind' | 'settings'>): boolean {
  return user.kind !== 'bot' && settingsOf(user)['privacy.showReadReceipts'];
}

export async function storeAndPublishMembership(context: WriteContext, membership: MembershipRecord): Promise<void> {
  await context.commit.db
    .insertInto('memberships')
    .values(membership)
    .onConflict((conflict) => conflict.columns(['user_id', 'channel_id']).doUpdateSet(membership))
    .execute();
  await publish(context, publicationForOwner(membership));
}

/** Tells each of a person's channels about them. */
export async function publishMemberEverywhere(context: WriteContext, user: UserRecord): Promise<void> {
  const showsReadMark = sharesReadMarks(user);
  const memberships = await activeMemberships(context.commit.db, user.id);
  const publications = memberships.map((own) => publicationForChannel(own, showsReadMark));
  await publish(context, publications);
}

/** With the read marks that devices were spared while their channel was crowded. */
async function publishMembers(commit: Commit, channelId: string): Promise<void> {
  const members = await membersOf(commit, channelId)
    .innerJoin('users', 'users.id', 'user_id')
    .selectAll('memberships')
    .select(['kind', 'settings'])
    .orderBy('user_id')
    .execute();
  await commit.publishAll(members.map((member) => publicationForChannel(member, sharesReadMarks(member))));
}

/** Stores a membership that has begun or ended, and tells its channel too. */
async function changeMembership(
  context: MemberContext,
  membership: MembershipRecord,
  channel: ChannelRecord,
): Promise<void> {
  await storeAndPublishMembership(context, membership);
  const user = await readUser(context.commit.db, membership.user_id);
  await publish(context, publicationForChannel(membership, sharesReadMarks(user)));
  await reviewRollCalls(context.commit, user, membership.channel_id);
  await reviewHolders(context.commit, membership);
  if (!channel.private || channel.participants) return;
  await audit(context.commit, {
    kind: membership.active ? 'memberAdded' : 'memberRemoved',
    actorId: context.viewer?.userId ?? null,
    personId: user.id,
    channelId: channel.id,
  });
}

/** When someone last left a channel. Null if they are in it, never were, or left longer ago than the feed remembers. */
export async function findTimeOfLeaving(
  { db, workspaceId }: Commit,
  userId: string,
  channelId: string,
): Promise<number | null> {
  const member = { audience: audience.channel(channelId), row_id: memberRowId(channelId, userId) };
  const change = await db
    .selectFrom('changes')
    .select('ended_at')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'member', ...member }))
    .executeTakeFirst();
  return change?.ended_at ?? null;
}

/** Each admission is a new generation, which makes the person's devices take a snapshot of the channel. */
export async function admit(context: MemberContext, userId: string, channel: ChannelRecord): Promise<void> {
  const { commit } = context;
  const earlier = await findMembership(commit.db, userId, channel.id);
  if (earlier?.active) return;
  const membership: MembershipRecord = {
    workspace_id: commit.workspaceId,
    channel_id: channel.id,
    user_id: userId,
    muted: 0,
    silent: 0,
    favourite: 0,
    read_position: 0,
    received_position: 0,
    delivered_position: 0,
    ...earlier,
    active: 1,
    generation: (earlier?.generation ?? 0) + 1,
  };
  await changeMembership(context, membership, channel);
  if (!channel.participants) await noteGrowth(commit, channel.id);
}

export async function dismiss(context: MemberContext, userId: string, channel: ChannelRecord): Promise<void> {
  const isVisiting = channel.general && (await viewsAsGuest(context.commit.db, userId));
  if (hasFixedMembers(channel) && !isVisiting) throw new CodedError('FORBIDDEN', 'refusal.cannotLeave', 'channelId');
  const membership = await findMembership(context.commit.db, userId, channel.id);
  if (!membership?.active) return;
  await dropFollows(context.commit, membership);
  await dropAttention(context.commit, membership);
  await dropHoldings(context.commit, (holding) => holding.and({ user_id: userId, channel_id: channel.id }));
  await changeMembership(context, { ...membership, active: 0 }, channel);
  await excuse(context.commit, membership);
  if (await noteShrinking(context.commit, channel.id)) await publishMembers(context.commit, channel.id);
}
