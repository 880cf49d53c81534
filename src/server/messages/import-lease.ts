import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { publicationForOwner } from '../channels/memberships';
import { requireChannel } from '../channels/queries';
import { updateChannel } from '../channels/store-channel';
import { insertRows } from '../db/insert-rows';
import type { ChannelRecord, Database, MembershipRecord } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import { unreadMessages } from './queries';

// Imported messages bypass the feed, so a live one among them would be buried, and would leave a gap on every device.

export const LEASE_TIME = 30 * SECOND;

const RENEWING_THE_MEMBERSHIP = `on conflict (user_id, channel_id) do update set generation = excluded.generation,
  read_position = excluded.read_position, received_position = excluded.received_position`;

/** A passing refusal. It is not recorded, and the message waits in its outbox. */
export class ChannelIsImporting extends CodedError {
  constructor() {
    super('RATE_LIMITED', 'refusal.channelImporting', 'channelId');
  }
}

/** One that ends too far ahead was taken before the clock was set back. */
export function hasRunOut(until: number, now: number): boolean {
  return until <= now || until > now + 2 * LEASE_TIME;
}

/** Takes or renews it, for a channel as it was before this commit added up to `lastPosition`. */
export function holdLease(commit: Commit, channel: ChannelRecord, lastPosition: number): Promise<void> {
  return updateChannel(commit, channel.id, {
    importing_until: commit.now + LEASE_TIME,
    importing_after: channel.importing_after ?? channel.last_position,
    last_position: lastPosition,
  });
}

/** A mark that is far behind stays there. That costs nothing, since imported messages are never unread. */
async function hasReadUpTo(db: Database, membership: MembershipRecord, position: number): Promise<boolean> {
  if (membership.read_position >= position) return true;
  if (position - membership.read_position > limits.unreadPositions) return false;
  const unread = unreadMessages(db, membership).select('id').where('position', '<=', position).limit(1);
  return (await unread.executeTakeFirst()) === undefined;
}

/** A new generation has each device take the channel's snapshot. No mark passes a live message that is unread (G12). */
export async function endLease(commit: Commit, channelId: string): Promise<void> {
  const { db, workspaceId } = commit;
  const channel = await requireChannel(db, workspaceId, channelId);
  const { importing_after: after, last_position: last } = channel;
  if (typeof after !== 'number') return;
  const members = await db
    .selectFrom('memberships')
    .selectAll()
    .where((member) => member.and({ workspace_id: workspaceId, channel_id: channelId, active: 1 }))
    .execute();
  for (const member of members) {
    member.generation++;
    if (await hasReadUpTo(db, member, after)) member.read_position = last;
    if (member.received_position >= after) member.received_position = last;
  }
  await insertRows(db, 'memberships', members, RENEWING_THE_MEMBERSHIP);
  await commit.publishAll(members.map(publicationForOwner));
  await updateChannel(commit, channel.id, { importing_until: null, importing_after: null });
}

function isLeased({ importing_until: until }: Pick<ChannelRecord, 'importing_until'>, now: number): boolean {
  return typeof until === 'number' && !hasRunOut(until, now);
}

/** Ends the lease of an import that has died. */
export async function requireNoLease(commit: Commit, channel: ChannelRecord): Promise<void> {
  if (isLeased(channel, commit.now)) throw new ChannelIsImporting();
  if (channel.importing_until) await endLease(commit, channel.id);
}

/** So that what a killed import has brought shows even where nobody writes. */
export async function endExpiredLeases({ db, committer, now }: CoreServices): Promise<void> {
  const leased = await db.selectFrom('channels').selectAll().where('importing_until', 'is not', null).execute();
  for (const { workspace_id: workspaceId, id } of leased.filter((channel) => !isLeased(channel, now())))
    await committer.commit(workspaceId, async (commit) => {
      if (!isLeased(await requireChannel(commit.db, workspaceId, id), commit.now)) await endLease(commit, id);
    });
}
