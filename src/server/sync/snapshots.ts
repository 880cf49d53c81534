import { CodedError } from '@/domain/errors';
import { limits } from '@/domain/limits';
import { firstPositionOf, pageOf } from '@/domain/pages';
import type { ChannelSnapshot, ChannelSnapshots, RowSet } from '@/domain/row-sets';
import type { Row } from '@/domain/rows';
import { findMembership, requireChannel, requireMembership } from '../channels/queries';
import { readConsistently } from '../db/consistent-read';
import type { Database, MembershipRecord, Tables } from '../db/tables';
import { toMessageRow } from '../messages/message-row';
import { MAX_POSITION, messagesIn, unreadMessages } from '../messages/queries';
import type { Services, Viewer } from '../services';
import { audience, audiencesOf } from './audience';
import { parseRow } from './feed';
import { readAtHead, readHead } from './head';

// A newest page can hold a single message, too little to fill a screen.
const MIN_SNAPSHOT_MESSAGES = 50;
// Without a bound, someone who wrote all of a long channel would have the server read all of it.
const MAX_UNREAD_SPAN = 10 * limits.unreadPositions;

/** The feed keeps the newest change of every row, so it doubles as the snapshot. */
async function currentRows(
  db: Database,
  workspaceId: string,
  kinds: Tables['changes']['kind'][],
  audiences: string[],
): Promise<Row[]> {
  const records = await db
    .selectFrom('changes')
    .select('data')
    .where('workspace_id', '=', workspaceId)
    .where('kind', 'in', kinds)
    .where('audience', 'in', audiences)
    .execute();
  return records.map(parseRow);
}

/** PostgreSQL refuses a number that does not fit the column it is compared with. */
function asPosition(wanted: number): number {
  return Math.max(0, Math.min(wanted, MAX_POSITION));
}

async function messagePages(db: Database, place: MembershipRecord, first: number, last: number): Promise<Row[]> {
  const records = await messagesIn(db, place)
    .selectAll()
    .where('position', '>=', asPosition(firstPositionOf(first)))
    .where('position', '<', asPosition(firstPositionOf(last + 1)))
    .orderBy('position')
    .execute();
  return records.map(toMessageRow);
}

async function snapshotOfChannel(db: Database, membership: MembershipRecord): Promise<ChannelSnapshot> {
  const { workspace_id: workspaceId, channel_id: channelId } = membership;
  const last = (await requireChannel(db, workspaceId, channelId)).last_position;
  const unread = await unreadMessages(db, {
    ...membership,
    read_position: Math.max(membership.read_position, last - MAX_UNREAD_SPAN),
  })
    .select('position')
    .orderBy('position', 'desc')
    .limit(limits.unreadPositions)
    .execute();
  return {
    channelId,
    generation: membership.generation,
    unreadPositions: unread.map(({ position }) => position).reverse(),
    rows: [
      ...(await currentRows(db, workspaceId, ['channel', 'member'], [audience.channel(channelId)])),
      ...(await messagePages(db, membership, pageOf(last - MIN_SNAPSHOT_MESSAGES + 1), pageOf(last))),
    ],
  };
}

export function readSnapshot(database: Database, { workspaceId, userId }: Viewer): Promise<RowSet> {
  return readAtHead(database, workspaceId, async (db) => ({
    rows: await currentRows(
      db,
      workspaceId,
      ['workspace', 'person', 'preferences', 'channel', 'membership'],
      audiencesOf(userId, []),
    ),
  }));
}

/** Each channel is read in a transaction of its own, so that others can write in between. */
export async function readChannelSnapshots(
  { db: database, turns }: Services,
  viewer: Viewer,
  channelIds: string[],
): Promise<ChannelSnapshots> {
  if (channelIds.length > limits.channelsPerSnapshot) {
    throw new CodedError('BAD_USER_INPUT', `Ask for at most ${limits.channelsPerSnapshot} channels.`, 'channelIds');
  }
  const pace = turns.pacer(viewer.userId);
  const channels: ChannelSnapshot[] = [];
  for (const channelId of channelIds) {
    await pace();
    await readConsistently(database, async (db) => {
      const membership = await findMembership(db, viewer.userId, channelId);
      if (membership?.active) channels.push(await snapshotOfChannel(db, membership));
    });
  }
  return { channels, head: await readHead(database, viewer.workspaceId) };
}

export function readHistory(database: Database, viewer: Viewer, channelId: string, page: number): Promise<RowSet> {
  return readAtHead(database, viewer.workspaceId, async (db) => ({
    rows: await messagePages(db, await requireMembership(db, viewer, channelId), page, page),
  }));
}
