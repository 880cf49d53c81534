import { setImmediate, setTimeout } from 'node:timers/promises';
import { DAY } from '@/domain/primitives/time';
import { firstPositionOf, pageOf } from '@/domain/rows/pages';
import { cutoffOf, daysInForce } from '@/domain/workspace/retention';
import { audit } from '../audit/write-entry';
import { requireChannel } from '../channels/queries';
import { publishChannel, updateChannel } from '../channels/store-channel';
import type { ChannelRecord, Database, MessageQuery, MessageRecord } from '../db/tables';
import { changeRetention, retentionOf, withPages } from '../messages/emptied-pages';
import { findPositions } from '../messages/queries';
import { renewMemberships } from '../snapshots/renew';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import { NO_EXTRAS, summaryOfThread } from '../sync/feed/message-row';
import { dueMessages, findExemptIds, findKeptDeletionIds, messagesOf } from './due-messages';
import { REMOVALS_PER_COMMIT, removeMessages } from './remove-messages';
import { readWorkspaceRule } from './rules';

// A channel's snapshot costs a device about as much as this many rows, and its cached history besides.
const BACKLOG = { messages: 200, overdueBy: 3 * DAY };
// However recently these fell due.
const MOST_FOR_THE_FEED = 5_000;

async function hasMoreThan(messages: MessageQuery, count: number): Promise<boolean> {
  return (await messages.select('arrived_at').limit(1).offset(count).executeTakeFirst()) !== undefined;
}

/** An import or a merge is changing positions. */
async function isBeingRewritten(db: Database, channel: ChannelRecord): Promise<boolean> {
  if (channel.importing_until) return true;
  const merges = db.selectFrom('merges').select('user_id').where('workspace_id', '=', channel.workspace_id);
  return (
    channel.participants !== null && (await merges.where('progress', 'is not', null).executeTakeFirst()) !== undefined
  );
}

async function isEmptied(db: Database, channel: ChannelRecord, page: number): Promise<boolean> {
  const [first, last] = [firstPositionOf(page), firstPositionOf(page + 1) - 1];
  if (last > channel.last_position) return false;
  const messages = await messagesOf(db, channel)
    .select((row) => ['deleted', 'thread', row.cast<number>(row('content', 'is', null), 'integer').as('isUnmarked')])
    .where((message) => message.between('position', first, last))
    .execute();
  return messages.every(
    ({ deleted, isUnmarked, thread }) =>
      deleted && !isUnmarked && summaryOfThread({ ...NO_EXTRAS, thread }).count === 0,
  );
}

/** A root's page can be emptied by the last of its replies. */
async function findEmptiedPages(
  { db, workspaceId }: Commit,
  channel: ChannelRecord,
  removed: MessageRecord[],
): Promise<number[]> {
  const roots = await findPositions(db, workspaceId, [...new Set(removed.flatMap(({ thread_id }) => thread_id ?? []))]);
  const emptied: number[] = [];
  for (const page of new Set([...removed, ...roots.values()].map(({ position }) => pageOf(position))))
    if (await isEmptied(db, channel, page)) emptied.push(page);
  return emptied;
}

/** Has every device, an older app's too, drop the channel and take its snapshot. */
async function renew(commit: Commit, channel: ChannelRecord): Promise<void> {
  await updateChannel(commit, channel.id, { stale: 0 });
  await publishChannel({ commit }, channel);
  await renewMemberships(commit, (membership) => membership('channel_id', '=', channel.id));
}

/** Reads the rule afresh, so that a hold stops a run at once. Returns how many went, or nothing if it is done. */
async function expireSome(commit: Commit, channelId: string, time: number): Promise<number | undefined> {
  const { db, workspaceId } = commit;
  const channel = await requireChannel(db, workspaceId, channelId);
  if (await isBeingRewritten(db, channel)) return undefined;
  const days = daysInForce(await readWorkspaceRule(db, workspaceId), retentionOf(channel));
  const cutoff = days === undefined ? undefined : cutoffOf(days, time);
  const due = cutoff === undefined ? undefined : dueMessages(db, channel, cutoff, await findExemptIds(db, channel));
  const next = (await due?.selectAll().orderBy('arrived_at').limit(REMOVALS_PER_COMMIT).execute()) ?? [];
  if (!due || cutoff === undefined || next.length === 0) {
    if (channel.stale) await renew(commit, channel);
    return undefined;
  }
  const isBacklog = (next[BACKLOG.messages]?.arrived_at ?? Infinity) < cutoff - BACKLOG.overdueBy;
  if (!channel.stale && (isBacklog || (await hasMoreThan(due, MOST_FOR_THE_FEED)))) {
    channel.stale = 1;
    await updateChannel(commit, channel.id, { stale: 1 });
  }

  const deletedIds = next.filter(({ deleted }) => deleted).map(({ id }) => id);
  const keptIds = new Set(await findKeptDeletionIds(db, workspaceId, deletedIds));
  const removed = await removeMessages(commit, next, { isExpiry: true, isQuiet: channel.stale === 1 });
  const emptiedPages = withPages(
    retentionOf(channel).emptiedPages ?? [],
    await findEmptiedPages(commit, channel, removed),
  );
  await changeRetention(commit, channel, { removedAfter: days, emptiedPages }, { isUrgent: false });
  return removed.filter(({ id, deleted }) => !deleted || keptIds.has(id)).length;
}

/** Most channels have nothing due, and need no commit to learn that. */
async function* channelsWithWork({ db }: CoreServices, time: number): AsyncGenerator<ChannelRecord> {
  for (const { id } of await db.selectFrom('workspaces').select('id').execute()) {
    const rule = await readWorkspaceRule(db, id);
    const channels = await db
      .selectFrom('channels')
      .selectAll()
      .where('workspace_id', '=', id)
      .$if(rule.days === undefined, (all) => all.where('retention', 'is not', null))
      .execute();
    for (const channel of channels) {
      await setImmediate();
      const days = daysInForce(rule, retentionOf(channel));
      const due = days && dueMessages(db, channel, cutoffOf(days, time), await findExemptIds(db, channel));
      if (channel.stale || (due && (await hasMoreThan(due, 0)))) yield channel;
    }
  }
}

/** Adds to each workspace's count as it goes. Each commit is followed by as long a pause. */
async function expireAll(services: CoreServices, time: number, counts: Map<string, number>): Promise<void> {
  const { committer, background } = services;
  // A rule may be set meanwhile, whose own run finds the lock taken.
  for (let hasWorked = true; hasWorked;) {
    hasWorked = false;
    for await (const { workspace_id: workspaceId, id } of channelsWithWork(services, time))
      for (;;) {
        if (background.stopping.aborted) return;
        const start = performance.now();
        const { result: count } = await committer.commit(workspaceId, (commit) => expireSome(commit, id, time));
        if (count === undefined) break;
        if (count > 0) counts.set(workspaceId, (counts.get(workspaceId) ?? 0) + count);
        hasWorked = true;
        await setTimeout(performance.now() - start);
      }
  }
}

/** Removes what had expired by `time`, which must be a trusted one, and leaves one audit entry for each workspace. */
export function expireMessages(services: CoreServices, time: number): Promise<void> {
  const { db, locks, now } = services;
  return locks.unlessTaken('retention', async () => {
    // The entries take time to write, in which a rule may be set too.
    for (let hasWorked = true; hasWorked;) {
      const counts = new Map<string, number>();
      try {
        await expireAll(services, time, counts);
      } finally {
        for (const [workspaceId, count] of counts)
          await audit({ db, workspaceId, now: now() }, { kind: 'messagesExpired', actorId: null, count });
      }
      hasWorked = counts.size > 0 && !services.background.stopping.aborted;
    }
  });
}
