import { limits } from '@/domain/limits';
import type { FeedPage, Head } from '@/domain/protocol';
import type { Row, RowOf } from '@/domain/rows';
import { joinedChannelIds } from '../channels/queries';
import type { Database } from '../db/tables';
import type { Viewer } from '../services';
import { audience, audiencesOf } from './audience';
import { historyLost, readAtHead } from './head';

const LIVE_PAGE_ROWS = 1_000;
// Twice what most rows take. A page of longer ones ends early.
const CHARACTERS_PER_ROW = 1_000;

export interface Change {
  audience: string;
  row: Row;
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

/** One page of changes, for the given audiences or, with none given, for all of them. */
export async function readChanges(
  db: Database,
  range: { workspaceId: string; after: number; head: Head; audiences?: string[] },
  limit = LIVE_PAGE_ROWS,
): Promise<{ changes: Change[]; cursor: number }> {
  let query = db
    .selectFrom('changes')
    .select(['audience', 'data'])
    .where('workspace_id', '=', range.workspaceId)
    .where('seq', '>', Math.min(Math.floor(range.after), range.head.seq));
  if (range.audiences) query = query.where('audience', 'in', range.audiences);
  const records = await query.orderBy('seq').limit(limit).execute();

  const changes: Change[] = [];
  let characters = 0;
  for (const record of records) {
    const row = parseRow(record);
    changes.push({ audience: record.audience, row });
    characters += record.data.length;
    if (changes.length === limit || characters >= limit * CHARACTERS_PER_ROW) return { changes, cursor: row.seq };
  }
  return { changes, cursor: range.head.seq };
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
    // Deletions that this cursor has yet to pass are gone from the feed.
    if (after < pruned_seq) throw historyLost();
    const audiences = audiencesOf(userId, await joinedChannelIds(db, userId));
    const { changes, cursor } = await readChanges(db, { workspaceId, after, head, audiences }, limit);
    return { previous: after, cursor, rows: changes.map(({ row }) => row) };
  });
}
