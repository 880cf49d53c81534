import { sql } from 'kysely';
import { limits } from '@/domain/limits';
import type { Head } from '@/domain/protocol';
import type { FeedPage } from '@/domain/row-sets';
import type { Row, RowOf } from '@/domain/rows';
import { joinedChannelIds } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { Database, Tables } from '../db/tables';
import { foldedExtras, unfoldExtras } from '../messages/folded-extras';
import { CORE_COLUMNS, rowOfParts, type Core, type Extras } from '../messages/message-row';
import type { Viewer } from '../services';
import { audience, audiencesOf } from './audience';
import { historyLost, readAtHead } from './head';

const LIVE_PAGE_ROWS = 1_000;
// Twice what most rows take. A page of longer ones ends early.
const CHARACTERS_PER_ROW = 1_000;
// Its ids, numbers and the names of its fields.
const CHARACTERS_OF_AN_EMPTY_MESSAGE = 400;
// A page of the longest messages is full after a few, and must not have read thousands by then.
const MESSAGES_PER_READ = 250;
// A page passes over at most twice this many messages of other people's channels. Then it ends, even if it is empty.
const MESSAGES_PER_STRETCH = 10_000;

export interface Change {
  audience: string;
  row: Row;
  /** About as many as it takes to send. */
  characters: number;
}

/** Every change after `previous`, up to and including the head. */
export interface FreshChanges {
  previous: number;
  head: Head;
  changes: Change[];
}

export function fitsOnePage(rows: number, characters: number): boolean {
  return rows <= LIVE_PAGE_ROWS && characters <= LIVE_PAGE_ROWS * CHARACTERS_PER_ROW;
}

export function parseRow({ data }: { data: string }): Row {
  return JSON.parse(data) as Row;
}

/** A row that the whole workspace sees, as it was last published. */
export async function readPublishedRow<Kind extends 'person' | 'workspace'>(
  db: Database,
  workspaceId: string,
  kind: Kind,
  id: string,
): Promise<RowOf<Kind> | undefined> {
  const record = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id: workspaceId, kind, audience: audience.workspace, row_id: id }))
    .executeTakeFirst();
  return record && (parseRow(record) as RowOf<Kind>);
}

export function changeOfMessage(core: Core, extras: Extras): Change {
  const { reactions, attachments, preview } = extras;
  const row = rowOfParts(core, extras);
  row.operationId = core.operation_id ?? undefined;
  const characters = core.text.length + reactions.length + attachments.length + (preview?.length ?? 0);
  return { audience: audience.channel(row.channelId), row, characters: CHARACTERS_OF_AN_EMPTY_MESSAGE + characters };
}

interface Range {
  workspaceId: string;
  after: number;
  head: Head;
  /** Without one, everybody's changes are read. */
  reader?: { userId: string; channelIds: string[] };
}

type MessageChange = Core & { extras: string | null };
type OtherChange = Pick<Tables['changes'], 'seq' | 'audience' | 'data'>;

/** Reads about a page of messages from `first` on, and says up to which sequence it has left none out. */
async function readMessages(
  db: Database,
  { workspaceId, reader }: Range,
  { first, last, limit }: { first: number; last: number; limit: number },
): Promise<{ records: MessageChange[]; end: number }> {
  const all = db.selectFrom('messages').where('workspace_id', '=', workspaceId).orderBy('seq');
  let visible = all.select([...CORE_COLUMNS, foldedExtras(db)]);
  // `is true` keeps the planner from reading whole channels by their own index, and sorting them.
  if (reader) visible = visible.where(sql<boolean>`(${isOneOf(db, 'channel_id', reader.channelIds)}) is true`);

  const records: MessageChange[] = [];
  let room = limit * CHARACTERS_PER_ROW;
  const readStretch = async (start: number, end: number): Promise<{ end: number; isFull: boolean }> => {
    for (let next = start; ;) {
      const wanted = Math.min(MESSAGES_PER_READ, limit - records.length);
      const read = await visible.where('seq', '>=', next).where('seq', '<=', end).limit(wanted).execute();
      records.push(...read);
      for (const { text, extras } of read) room -= text.length + (extras?.length ?? 0);
      const reached = read[wanted - 1]?.seq;
      if (reached === undefined) return { end, isFull: false };
      if (records.length === limit || room <= 0) return { end: reached, isFull: true };
      next = reached + 1;
    }
  };

  // Counting messages takes a statement, so the first stretch is measured in sequences, of which there are more.
  const { end, isFull } = await readStretch(first, Math.min(last, first + MESSAGES_PER_STRETCH));
  if (isFull || end === last) return { records, end };
  const far = await all.select('seq').where('seq', '>', end).limit(1).offset(MESSAGES_PER_STRETCH).executeTakeFirst();
  return { records, end: (await readStretch(end + 1, Math.min(last, far?.seq ?? last))).end };
}

/** The feed is two tables in one sequence: messages, and the changes of every other kind of row. */
async function readInOrder(
  db: Database,
  range: Range,
  limit: number,
): Promise<{ records: (MessageChange | OtherChange)[]; end: number }> {
  const { workspaceId, after, head, reader } = range;
  const first = Math.min(Math.floor(after), head.seq) + 1;
  let changes = db
    .selectFrom('changes')
    .select(['seq', 'audience', 'data'])
    .where('workspace_id', '=', workspaceId)
    .where('seq', '>=', first);
  if (reader) changes = changes.where(isOneOf(db, 'audience', audiencesOf(reader.userId, reader.channelIds)));
  const others = await changes.orderBy('seq').limit(limit).execute();

  const { records, end } = await readMessages(db, range, { first, last: others[limit - 1]?.seq ?? head.seq, limit });
  const both = [...others.filter(({ seq }) => seq <= end), ...records];
  return { records: both.sort((one, other) => one.seq - other.seq), end };
}

/** One page of changes. */
export async function readChanges(
  db: Database,
  range: Range,
  limit = LIVE_PAGE_ROWS,
): Promise<{ changes: Change[]; cursor: number }> {
  const changes: Change[] = [];
  let characters = 0;
  const { records, end } = await readInOrder(db, range, limit);
  for (const record of records) {
    const change =
      'data' in record
        ? { audience: record.audience, row: parseRow(record), characters: record.data.length }
        : changeOfMessage(record, unfoldExtras(record.extras));
    changes.push(change);
    characters += change.characters;
    if (changes.length === limit || characters >= limit * CHARACTERS_PER_ROW) return { changes, cursor: record.seq };
  }
  return { changes, cursor: end };
}

export function readFeedPage(database: Database, viewer: Viewer, after: number, wanted: number): Promise<FeedPage> {
  const { workspaceId, userId } = viewer;
  const limit = Math.max(1, Math.min(wanted, limits.feedPageRows));
  return readAtHead(database, workspaceId, async (db, head) => {
    const { pruned_seq } = await db
      .selectFrom('workspaces')
      .select('pruned_seq')
      .where('id', '=', workspaceId)
      .executeTakeFirstOrThrow();
    // Removals that this cursor has yet to pass are gone from the feed.
    if (after < pruned_seq) throw historyLost();
    const reader = { userId, channelIds: await joinedChannelIds(db, userId) };
    const { changes, cursor } = await readChanges(db, { workspaceId, after, head, reader }, limit);
    return { previous: after, cursor, rows: changes.map(({ row }) => row) };
  });
}
