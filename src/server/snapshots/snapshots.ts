import type { Head } from '@/domain/protocol/operations';
import type { ChannelSnapshot, RowSet } from '@/domain/protocol/row-sets';
import { PAGE_SIZE, pageOf } from '@/domain/rows/pages';
import type { KeyedKind, Row } from '@/domain/rows/row';
import { keyedKindsIn, storedKindsOfChannel } from '@/domain/rows/scope';
import { CodedError, misuse } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { findMembership, requireChannel } from '../channels/queries';
import { inChunks } from '../db/chunks';
import { readConsistently } from '../db/consistent-read';
import type { Database, MembershipRecord } from '../db/tables';
import { MentionResolver } from '../messages/mentions';
import { isShownInChannel, messagesIn } from '../messages/queries';
import type { CoreServices } from '../sync/core-services';
import { audience, audiencesOf } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';
import { readAtHead, readHead } from '../sync/feed/head';
import { toMessageRow } from '../sync/feed/message-row';
import { readInSteps } from '../sync/feed/read-in-steps';
import { directoryOf, type Viewer } from '../sync/feed/viewer';
import { messagesOfPages } from './history';
import { findMentionPositions, findUnread } from './unread';

// A newest page can hold a single message, too little to fill a screen.
const MIN_SNAPSHOT_MESSAGES = 50;
// Replies that only their threads show can fill any number of pages. A device reads on past these by itself.
const MAX_SNAPSHOT_SPAN = 10 * PAGE_SIZE;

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

/** The page from which a snapshot has enough messages that the channel shows. */
async function firstPageOf(db: Database, membership: MembershipRecord, last: number): Promise<number> {
  const earliest = Math.max(1, last - MAX_SNAPSHOT_SPAN + 1);
  const oldestWanted = await messagesIn(db, membership)
    .select('position')
    .where('position', '>=', earliest)
    .where(isShownInChannel)
    .orderBy('position', 'desc')
    .limit(1)
    .offset(MIN_SNAPSHOT_MESSAGES - 1)
    .executeTakeFirst();
  return pageOf(oldestWanted?.position ?? earliest);
}

async function snapshotOfChannel(
  database: Database,
  { userId, workspaceId }: Viewer,
  channelId: string,
  { pace, resolver }: { pace: Pace; resolver: MentionResolver },
): Promise<Required<ChannelSnapshot> | null> {
  const outline = await readConsistently(database, async (db) => {
    const membership = await findMembership(db, userId, channelId);
    if (!membership?.active) return null;
    const last = (await requireChannel(db, workspaceId, channelId)).last_position;
    return {
      membership,
      unread: await findUnread(db, membership, last),
      changes: await currentChanges(db, workspaceId, storedKindsOfChannel(), [audience.channel(channelId)]),
      messages: await messagesOfPages(db, membership, await firstPageOf(db, membership, last), pageOf(last)),
    };
  });
  if (!outline) return null;
  const { membership, unread } = outline;
  const mentionPositions = await findMentionPositions({ db: database, resolver, pace }, membership, unread);
  const messages = await readInSteps({ db: database, workspaceId, pace }, outline.messages, toMessageRow);
  // One may have been deleted between the two reads.
  const deleted = new Set(messages.filter((row) => row.deleted).map(({ position }) => position));
  return {
    channelId,
    generation: membership.generation,
    unreadPositions: unread.map(({ position }) => position).filter((position) => !deleted.has(position)),
    mentionPositions: mentionPositions.filter((position) => !deleted.has(position)),
    rows: [...(await parseRows(outline.changes, pace)), ...messages],
  };
}

export async function readSnapshot(
  { db: database, turns }: CoreServices,
  { workspaceId, userId }: Viewer,
): Promise<RowSet> {
  const pace = turns.pacer(userId);
  const { head, changes } = await readAtHead(database, workspaceId, async (db) => {
    const audiences = audiencesOf({ userId, directory: await directoryOf(db, userId), channelIds: [] });
    return { changes: await currentChanges(db, workspaceId, keyedKindsIn('workspace', 'person'), audiences) };
  });
  return { head, rows: await parseRows(changes, pace) };
}

/** Reads in steps, between which others write. The head is read last, so that no row is newer than it (G10). */
export async function readChannelSnapshots(
  { db, turns }: CoreServices,
  viewer: Viewer,
  channelIds: string[],
): Promise<{ head: Head; channels: Required<ChannelSnapshot>[] }> {
  if (channelIds.length > limits.channelsPerSnapshot) {
    throw new CodedError(
      'BAD_USER_INPUT',
      misuse(`Ask for at most ${limits.channelsPerSnapshot} channels.`),
      'channelIds',
    );
  }
  const pace = turns.pacer(viewer.userId);
  const resolver = new MentionResolver(db, viewer.workspaceId);
  const channels: Required<ChannelSnapshot>[] = [];
  for (const channelId of channelIds) {
    await pace();
    const snapshot = await snapshotOfChannel(db, viewer, channelId, { pace, resolver });
    if (snapshot) channels.push(snapshot);
  }
  return { channels, head: await readHead(db, viewer.workspaceId) };
}
