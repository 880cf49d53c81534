import type { FeedPage, Head } from '@/domain/protocol';
import type { Row, RowOf } from '@/domain/rows';
import { joinedChannelIds } from '../channels/queries';
import type { Database } from '../db/tables';
import type { Viewer } from '../services';
import { audience, audiencesOf } from './audience';
import { historyLost, readAtHead } from './head';

const FULL_PAGE = { rows: 1_000, characters: 1_000_000 };
const BRIEF_PAGE = { rows: 20, characters: 4_000 };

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

export function fitsOnePage({ rows, characters }: typeof FULL_PAGE): boolean {
  return rows <= FULL_PAGE.rows && characters <= FULL_PAGE.characters;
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
  size = FULL_PAGE,
): Promise<{ changes: Change[]; cursor: number }> {
  let query = db
    .selectFrom('changes')
    .select(['audience', 'data'])
    .where('workspace_id', '=', range.workspaceId)
    .where('seq', '>', Math.min(Math.floor(range.after), range.head.seq));
  if (range.audiences) query = query.where('audience', 'in', range.audiences);
  const records = await query.orderBy('seq').limit(size.rows).execute();

  const changes: Change[] = [];
  let characters = 0;
  for (const record of records) {
    characters += record.data.length;
    // A full page always gets on, however long its first row.
    if (characters > size.characters && (changes.length > 0 || size !== FULL_PAGE)) break;
    changes.push({ audience: record.audience, row: parseRow(record) });
  }
  const isLast = changes.length === records.length && records.length < size.rows;
  return { changes, cursor: isLast ? range.head.seq : (changes.at(-1)?.row.seq ?? range.after) };
}

export function readFeedPage(database: Database, viewer: Viewer, after: number, isBrief: boolean): Promise<FeedPage> {
  const { workspaceId, userId } = viewer;
  return readAtHead(database, workspaceId, async (db, head) => {
    const { pruned_seq } = await db
      .selectFrom('workspaces')
      .select('pruned_seq')
      .where('id', '=', workspaceId)
      .executeTakeFirstOrThrow();
    // Deletions that this cursor has yet to pass are gone from the feed.
    if (after < pruned_seq) throw historyLost();
    const audiences = audiencesOf(userId, await joinedChannelIds(db, userId));
    const { changes, cursor } = await readChanges(
      db,
      { workspaceId, after, head, audiences },
      isBrief ? BRIEF_PAGE : FULL_PAGE,
    );
    return { previous: after, cursor, rows: changes.map(({ row }) => row) };
  });
}
