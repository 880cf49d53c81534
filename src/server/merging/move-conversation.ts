import { storedKindsOfChannel } from '@/domain/rows/scope';
import { limits } from '@/domain/validation/limits';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { changeAttention, dropAttention, findAttention } from '../attention/attention-rows';
import { admit, publicationForOwner, storeAndPublishMembership } from '../channels/memberships';
import { findChannel, findMembership, participantsOf, requireChannel } from '../channels/queries';
import { insertChannel, updateChannel } from '../channels/store-channel';
import { isOneOf } from '../db/dialects';
import type { ChannelRecord, MembershipRecord } from '../db/tables';
import { changeRetention, forgetEmptiedPages, retentionOf } from '../messages/emptied-pages';
import { endLease } from '../messages/import-lease';
import { readUser } from '../people/people';
import { reviewRollCalls } from '../roll-calls/watchers';
import { findUnread } from '../snapshots/unread';
import { publish, type Commit } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import { interleave, type Placed, type Standing } from './interleave';
import { movePointers } from './pointers';
import type { Merging, Move, Pass } from './progress';
import { moveReadMark } from './read-mark';
import { messagesBetween, startOfStretch } from './stretch';

// A direct conversation's id derives from its people, so its messages have to move to the one with the kept account.

const MESSAGES_PER_STEP = 200;
/** How far back it looks for a message that was sent between two imports. */
const SEARCHED_FOR_SENT = 10_000;

/** Ends someone's membership of the old conversation, which keeps its read mark until that has been placed. */
async function changeOver(commit: Commit, userId: string, from: ChannelRecord, to: ChannelRecord): Promise<void> {
  await admit({ commit }, userId, to);
  const [old, own] = [await findMembership(commit.db, userId, from.id), await findMembership(commit.db, userId, to.id)];
  if (!old || !own) return;
  // One mark has to do for both, and it must not pass what is unread (G12).
  const isBehind = (await findUnread(commit.db, own, to.last_position)).length > 0;
  const ended = { ...old, active: 0, read_position: isBehind ? 0 : old.read_position };
  await commit.db
    .updateTable('memberships')
    .set(ended)
    .where((row) => row.and({ user_id: userId, channel_id: from.id }))
    .execute();
  const { row } = publicationForOwner(ended);
  if (row.kind === 'membership') await publish({ commit }, { ownerId: userId, row: { ...row, movedTo: to.id } });
  const { muted, silent } = to.last_position === 0 ? old : own;
  await storeAndPublishMembership({ commit }, { ...own, muted, silent, favourite: own.favourite || old.favourite });
}

export async function beginMove({ commit, goneId, keptId }: Merging, from: ChannelRecord): Promise<Move> {
  const people = [...new Set(participantsOf(from)?.map((id) => (id === goneId ? keptId : id)))].sort();
  const id = conversationIdOf(people);
  // An import that was killed may have left positions that are about to mean other messages.
  await endLease(commit, from.id);
  if (await findChannel(commit.db, commit.workspaceId, id)) await endLease(commit, id);
  const to =
    (await findChannel(commit.db, commit.workspaceId, id)) ??
    (await insertChannel({ commit }, { id, name: '', private: 1, participants: JSON.stringify(people) }));
  const { db, workspaceId: workspace_id } = commit;
  const [gone, channel_id] = [{ user_id: goneId, channel_id: from.id }, id];
  if (participantsOf(from)?.includes(keptId))
    await db
      .deleteFrom('memberships')
      .where((row) => row.and(gone))
      .execute();
  else
    await db
      .updateTable('memberships')
      .set({ user_id: keptId })
      .where((row) => row.and(gone))
      .execute();
  await db
    .updateTable('import_channels')
    .set({ channel_id })
    .where((row) => row.and({ workspace_id, channel_id: from.id }))
    .execute();
  for (const userId of people) await changeOver(commit, userId, from, to);
  const [fromLeft, toLeft] = [from.last_position, to.last_position];
  await forgetEmptiedPages(commit, await requireChannel(db, workspace_id, id));
  if (retentionOf(from).hold) await changeRetention(commit, await requireChannel(db, workspace_id, id), { hold: true });
  await updateChannel(commit, id, { last_position: fromLeft + toLeft });
  const sent = await messagesBetween(commit, from.id, fromLeft - SEARCHED_FOR_SENT, fromLeft)
    .select('position')
    .where('imported', '=', 0)
    .orderBy('position')
    .limit(1)
    .executeTakeFirst();
  return { stage: 'move', fromId: from.id, toId: id, fromLeft, toLeft, firstSent: sent?.position ?? fromLeft + 1 };
}

async function readNewest(commit: Commit, channelId: string, last: number): Promise<Standing[]> {
  return messagesBetween(commit, channelId, await startOfStretch(commit, channelId, last, MESSAGES_PER_STEP), last)
    .select(['id', 'channel_id', 'position', 'thread_id', 'arrived_at', 'imported'])
    .orderBy('position', 'desc')
    .execute();
}

/** One statement for each run of neighbours. Positions are unique, so no run may reach into its own old ones. */
async function storePlaces({ db, workspaceId }: Commit, toId: string, placed: Placed[]): Promise<void> {
  const runs: { first: Placed; ids: string[] }[] = [];
  for (const message of placed) {
    const run = runs.at(-1);
    const overlaps = message.channel_id === toId && message.newPosition === run?.first.position;
    if (run?.first.channel_id === message.channel_id && !overlaps) run.ids.push(message.id);
    else runs.push({ first: message, ids: [message.id] });
  }
  for (const { first, ids } of runs)
    await db
      .updateTable('messages')
      .set((message) => ({ channel_id: toId, position: message('position', '+', first.newPosition - first.position) }))
      .where('workspace_id', '=', workspaceId)
      .where(isOneOf(db, 'id', ids))
      .execute();
}

async function joinMarks(commit: Commit, own: MembershipRecord, old: MembershipRecord | undefined): Promise<void> {
  await moveReadMark(commit, own, Math.max(own.read_position, old?.read_position ?? 0));
  const attention = old && (await findAttention(commit, old));
  if (!old || !attention) return;
  await dropAttention(commit, old);
  await changeAttention({ commit }, own, ({ markedUnread, seenMentions, reacted }) => ({
    markedUnread: markedUnread ?? attention.markedUnread,
    seenMentions: [...seenMentions, ...attention.seenMentions].slice(-limits.itemsPerAttentionRow),
    reacted: [...reacted, ...attention.reacted].slice(-limits.itemsPerAttentionRow),
  }));
}

/** The old conversation's record stays, empty, for the actions that still wait for it on devices. */
async function finishMove(commit: Commit, { fromId, toId }: Move, to: ChannelRecord): Promise<Pass> {
  const { db, workspaceId } = commit;
  for (const userId of participantsOf(to) ?? []) {
    const own = await findMembership(db, userId, toId);
    if (own) await joinMarks(commit, own, await findMembership(db, userId, fromId));
    // An admin may have come to the conversation before its orders did.
    await reviewRollCalls(commit, await readUser(db, userId), toId);
  }
  await updateChannel(commit, fromId, { last_position: 0 });
  await db
    .updateTable('early_deletions')
    .set({ channel_id: toId })
    .where((row) => row.and({ workspace_id: workspaceId, channel_id: fromId }))
    .execute();
  await db
    .deleteFrom('changes')
    .where((change) => change.and({ workspace_id: workspaceId, audience: audience.channel(fromId) }))
    .where('kind', 'in', storedKindsOfChannel())
    .execute();
  // These name old positions, and the snapshots to come have the ticks in their messages.
  await db
    .deleteFrom('changes')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'tick' }))
    .where('audience', 'in', [fromId, toId].map(audience.channel))
    .execute();
  return { stage: 'pass', channelId: toId, left: to.last_position, isStale: true, wasMovedInto: true };
}

export async function advanceMove(merging: Merging, before: Move): Promise<Move | Pass> {
  const { commit, goneId } = merging;
  const to = await requireChannel(commit.db, commit.workspaceId, before.toId);
  if (before.fromLeft === 0) return finishMove(commit, before, to);
  const incoming = await readNewest(commit, before.fromId, before.fromLeft);
  const { placed, move } = interleave(before, incoming, await readNewest(commit, before.toId, before.toLeft));
  await storePlaces(commit, to.id, placed);
  await movePointers(commit, move, [goneId, ...(participantsOf(to) ?? [])], placed);
  return move;
}
