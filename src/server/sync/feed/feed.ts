import { sql } from 'kysely';
import type { Head } from '@/domain/protocol/operations';
import type { FeedPage } from '@/domain/protocol/row-sets';
import type { KeyedKind, Row, RowOf } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';
import { isOneOf } from '../../db/dialects';
import type { Database, Tables } from '../../db/tables';
import { audience, audiencesOf, type Reader } from './audience';
import { changeOfMessage, rowsFor, type Change } from './change';
import type { FeedIndex } from './feed-index';
import { readFeedMessages, type FeedStretch } from './feed-messages';
import { historyLost, readAtHead } from './head';
import type { RowColumns } from './message-row';
import { BYTES_PER_STEP } from './read-in-steps';
import { readerOf, type Viewer } from './viewer';

const LIVE_PAGE_ROWS = 1_000;
// Twice what most rows take. A page of longer ones ends early.
const CHARACTERS_PER_ROW = 1_000;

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

/** A row as it was last published to that audience, unless it has been removed. */
export async function readPublishedRow<Kind extends KeyedKind>(
  db: Database,
  workspaceId: string,
  kind: Kind,
  id: string,
  to = audience.workspace,
): Promise<RowOf<Kind> | undefined> {
  const record = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id: workspaceId, kind, audience: to, row_id: id }))
    .executeTakeFirst();
  const row = record && parseRow(record);
  return row?.kind === kind ? (row as RowOf<Kind>) : undefined;
}

export function readWorkspaceRow(db: Database, id: string): Promise<RowOf<'workspace'> | undefined> {
  return readPublishedRow(db, id, 'workspace', id);
}

export interface FeedRange {
  workspaceId: string;
  after: number;
  /** No later than the head. */
  upTo: number;
  /** Without one, everybody's changes are read. */
  reader?: Reader;
  /** These two save reading what the caller would drop. They may still let some of that through. */
  messages?: 'all' | 'not plain' | 'none';
  otherKinds?: string[];
  /** Leaves out the rows that have had only minor changes since this sequence. */
  majorSince?: number;
  /** Leaves out the changes that a lean reader who was level at this sequence gets only on request. */
  levelAt?: number;
  /** The only sequences at which there can be anything for the reader. */
  only?: number[];
}

type OtherChange = Pick<Tables['changes'], 'seq' | 'audience' | 'data' | 'major_seq' | 'on_request_seq'>;

function changeOfRow(record: OtherChange): Change {
  const minor = record.on_request_seq === record.seq ? { since: record.major_seq ?? record.seq } : undefined;
  return { audience: record.audience, row: parseRow(record), characters: record.data.length, minor };
}

/** The feed is two tables in one sequence: messages, and the changes of every other kind of row. */
async function readInOrder(
  db: Database,
  range: FeedRange,
  limit: number,
): Promise<FeedStretch<RowColumns | OtherChange>> {
  const { workspaceId, after, upTo, reader, messages, otherKinds, majorSince, levelAt, only } = range;
  const first = Math.min(Math.floor(after), upTo) + 1;
  let changes = db
    .selectFrom('changes')
    .select(['seq', 'audience', 'data', 'major_seq', 'on_request_seq'])
    .where('workspace_id', '=', workspaceId)
    .where('seq', '>=', first)
    .where('seq', '<=', upTo);
  if (only) changes = changes.where(isOneOf(db, 'seq', only.map(String)));
  if (reader) changes = changes.where(isOneOf(db, 'audience', audiencesOf(reader)));
  // A removal is stored under the kind of the row that it has replaced.
  if (otherKinds)
    changes = changes.where((row) => row.or([isOneOf(db, 'kind', otherKinds), row('ended_at', 'is not', null)]));
  if (majorSince !== undefined)
    changes = changes.where(sql<boolean>`(minor_seq = seq and major_seq <= ${majorSince}) is not true`);
  if (levelAt !== undefined)
    changes = changes.where(sql<boolean>`(on_request_seq = seq and major_seq <= ${levelAt}) is not true`);
  const others = await changes.orderBy('seq').limit(limit).execute();
  const last = others[limit - 1]?.seq ?? upTo;
  if (messages === 'none') return { records: others, end: last };

  const { records, end } = await readFeedMessages(db, {
    workspaceId,
    channelIds: reader?.channelIds,
    only,
    skipsPlain: messages === 'not plain',
    first,
    last,
    limit,
    bytes: Math.min(limit * CHARACTERS_PER_ROW, BYTES_PER_STEP),
  });
  const both = [...others.filter(({ seq }) => seq <= end), ...records];
  return { records: both.sort((one, other) => one.seq - other.seq), end };
}

/** One page of changes. */
export async function readChanges(
  db: Database,
  range: FeedRange,
  limit = LIVE_PAGE_ROWS,
): Promise<{ changes: Change[]; cursor: number }> {
  const changes: Change[] = [];
  let characters = 0;
  const { records, end } = await readInOrder(db, range, limit);
  for (const record of records) {
    const change = 'data' in record ? changeOfRow(record) : changeOfMessage(record);
    changes.push(change);
    characters += change.characters;
    if (changes.length === limit || characters >= limit * CHARACTERS_PER_ROW) return { changes, cursor: record.seq };
  }
  return { changes, cursor: end };
}

/** Throws if removals that this cursor has yet to pass are gone from the feed, or if its reader has had another directory since. */
export async function requireGoodCursor(db: Database, userId: string, after: number): Promise<void> {
  const { pruned_seq, feed_from } = await db
    .selectFrom('users')
    .innerJoin('workspaces', 'workspaces.id', 'workspace_id')
    .select(['pruned_seq', 'feed_from'])
    .where('users.id', '=', userId)
    .executeTakeFirstOrThrow();
  if (after < Math.max(pruned_seq, feed_from ?? 0)) throw historyLost();
}

/** Reads by the index as far as that reaches, and the rest as usual. */
async function readChangesBy(
  index: FeedIndex,
  indexedUpTo: number,
  db: Database,
  range: FeedRange & Required<Pick<FeedRange, 'reader'>>,
  limit: number,
): Promise<{ changes: Change[]; cursor: number }> {
  const found = index.find(audiencesOf(range.reader), { ...range, upTo: indexedUpTo });
  const [only, upTo] = [found.slice(0, limit), found[limit - 1] ?? indexedUpTo];
  const page = only.length > 0 ? await readChanges(db, { ...range, upTo, only }, limit) : { changes: [], cursor: upTo };
  if (page.cursor < indexedUpTo || page.changes.length === limit) return page;
  const rest = await readChanges(db, { ...range, after: indexedUpTo }, limit - page.changes.length);
  return { changes: [...page.changes, ...rest.changes], cursor: rest.cursor };
}

/** `levelAt` is for a lean reader. */
export function readFeedPage(
  database: Database,
  { workspaceId, userId }: Viewer,
  { after, levelAt, index, ...page }: Pick<FeedRange, 'after' | 'levelAt'> & { limit: number; index?: FeedIndex },
): Promise<FeedPage> {
  const limit = Math.max(1, Math.min(page.limit, limits.feedPageRows));
  // Taken first, since what the index learns later may be of a newer state than the transaction sees.
  const indexedUpTo = index && index.from <= after ? index.to : after;
  return readAtHead(database, workspaceId, async (db, head) => {
    await requireGoodCursor(db, userId, after);
    const reader = await readerOf(db, userId);
    const range = { workspaceId, after, upTo: head.seq, reader, levelAt };
    const { changes, cursor } = await (index && indexedUpTo > after
      ? readChangesBy(index, indexedUpTo, db, range, limit)
      : readChanges(db, range, limit));
    return { previous: after, cursor, rows: rowsFor(changes, levelAt) };
  });
}
