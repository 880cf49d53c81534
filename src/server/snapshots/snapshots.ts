import type { ChannelSnapshot, ChannelSnapshots, RowSet } from '@/domain/protocol/row-sets';
import { firstPositionOf, pageOf } from '@/domain/rows/pages';
import type { KeyedKind, Row } from '@/domain/rows/row';
import { keyedKindsIn } from '@/domain/rows/scope';
import { CodedError, misuse } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { findMembership, requireChannel, requireMembership } from '../channels/queries';
import { inChunks } from '../db/chunks';
import { readConsistently } from '../db/consistent-read';
import type { Database, MembershipRecord } from '../db/tables';
import { MAX_POSITION, messagesIn, unreadMessages } from '../messages/queries';
import type { CoreServices } from '../sync/core-services';
import { audience, audiencesOf } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';
import { readAtHead, readHead } from '../sync/feed/head';
import { toMessageRow } from '../sync/feed/message-row';
import { messageBytes, readInSteps, type Sized } from '../sync/feed/read-in-steps';
import type { Viewer } from '../sync/feed/viewer';

// A newest page can hold a single message, too little to fill a screen.
const MIN_SNAPSHOT_MESSAGES = 50;
// Without a bound, someone who wrote all of a long channel would have the server read all of it.
const MAX_UNREAD_SPAN = 10 * limits.unreadPositions;

type Pace = () => Promise<void>;

/** The feed keeps the newest change of every row, so it doubles as the snapshot. */
function currentChanges(
  db: Database,
  workspaceId: string,
  kinds: KeyedKind[],
  audiences: string[],
): Promise<{ data: string }[]> {
  return db
    .selectFrom('changes')
    .select('data')
    .where('workspace_id', '=', workspaceId)
    .where('kind', 'in', kinds)
    .where('audience', 'in', audiences)
    .execute();
}

async function parseRows(changes: { data: string }[], pace: Pace): Promise<Row[]> {
  const rows: Row[] = [];
  for (const chunk of inChunks(changes)) {
    await pace();
    rows.push(...chunk.map(parseRow));
  }
  return rows;
}

/** PostgreSQL refuses a number that does not fit the column it is compared with. */
function asPosition(wanted: number): number {
  return Math.max(0, Math.min(wanted, MAX_POSITION));
}

function messagesOfPages(db: Database, membership: MembershipRecord, first: number, last: number): Promise<Sized[]> {
  return messagesIn(db, membership)
    .select(['id', messageBytes.as('bytes')])
    .where('position', '>=', asPosition(firstPositionOf(first)))
    .where('position', '<', asPosition(firstPositionOf(last + 1)))
    .orderBy('position')
    .execute();
}

async function unreadPositionsOf(db: Database, membership: MembershipRecord, last: number): Promise<number[]> {
  const unread = await unreadMessages(db, {
    ...membership,
    read_position: Math.max(membership.read_position, last - MAX_UNREAD_SPAN),
  })
    .select('position')
    .orderBy('position', 'desc')
    .limit(limits.unreadPositions)
    .execute();
  return unread.map(({ position }) => position).reverse();
}

async function snapshotOfChannel(
  database: Database,
  { userId, workspaceId }: Viewer,
  channelId: string,
  pace: Pace,
): Promise<ChannelSnapshot | null> {
  const outline = await readConsistently(database, async (db) => {
    const membership = await findMembership(db, userId, channelId);
    if (!membership?.active) return null;
    const last = (await requireChannel(db, workspaceId, channelId)).last_position;
    return {
      generation: membership.generation,
      unread: await unreadPositionsOf(db, membership, last),
      changes: await currentChanges(db, workspaceId, keyedKindsIn('channel'), [audience.channel(channelId)]),
      messages: await messagesOfPages(db, membership, pageOf(last - MIN_SNAPSHOT_MESSAGES + 1), pageOf(last)),
    };
  });
  if (!outline) return null;
  const messages = await readInSteps({ db: database, workspaceId, pace }, outline.messages, toMessageRow);
  // One may have been deleted between the two reads.
  const deleted = new Set(messages.filter((row) => row.deleted).map(({ position }) => position));
  return {
    channelId,
    generation: outline.generation,
    unreadPositions: outline.unread.filter((position) => !deleted.has(position)),
    rows: [...(await parseRows(outline.changes, pace)), ...messages],
  };
}

export async function readSnapshot(
  { db: database, turns }: CoreServices,
  { workspaceId, userId }: Viewer,
): Promise<RowSet> {
  const pace = turns.pacer(userId);
  const { head, changes } = await readAtHead(database, workspaceId, async (db) => ({
    changes: await currentChanges(db, workspaceId, keyedKindsIn('workspace', 'person'), audiencesOf(userId, [])),
  }));
  return { head, rows: await parseRows(changes, pace) };
}

// These two read in steps, between which others write. The head is read last, so that no row is newer than it (G10).

export async function readChannelSnapshots(
  { db, turns }: CoreServices,
  viewer: Viewer,
  channelIds: string[],
): Promise<ChannelSnapshots> {
  if (channelIds.length > limits.channelsPerSnapshot) {
    throw new CodedError(
      'BAD_USER_INPUT',
      misuse(`Ask for at most ${limits.channelsPerSnapshot} channels.`),
      'channelIds',
    );
  }
  const pace = turns.pacer(viewer.userId);
  const channels: ChannelSnapshot[] = [];
  for (const channelId of channelIds) {
    await pace();
    const snapshot = await snapshotOfChannel(db, viewer, channelId, pace);
    if (snapshot) channels.push(snapshot);
  }
  return { channels, head: await readHead(db, viewer.workspaceId) };
}

export async function readHistory(
  { db, turns }: CoreServices,
  viewer: Viewer,
  channelId: string,
  page: number,
): Promise<RowSet> {
  const { workspaceId, userId } = viewer;
  const wanted = await readConsistently(db, async (transaction) =>
    messagesOfPages(transaction, await requireMembership(transaction, viewer, channelId), page, page),
  );
  const rows = await readInSteps({ db, workspaceId, pace: turns.pacer(userId) }, wanted, toMessageRow);
  return { rows, head: await readHead(db, workspaceId) };
}
