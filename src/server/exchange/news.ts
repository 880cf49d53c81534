import type { ExchangeAnswer, Pull } from '@/domain/protocol/exchange';
import type { Head } from '@/domain/protocol/operations';
import { packRows } from '@/domain/rows/packed-rows';
import type { Row } from '@/domain/rows/row';
import type { Database } from '../db/tables';
import { readSurroundings } from '../snapshots/surroundings';
import { rowsFor } from '../sync/feed/change';
import { readChanges, requireGoodCursor } from '../sync/feed/feed';
import { BYTES_PER_STEP } from '../sync/feed/read-in-steps';
import { readerOf, type Viewer } from '../sync/feed/viewer';
import { readFirstMessages } from './first-messages';
import { findWaiting } from './left-channels';

export type News = Pick<ExchangeAnswer, 'cursor' | 'rows' | 'waiting'>;

export function bytesOf(rows: Row[]): number {
  return Buffer.byteLength(JSON.stringify(packRows(rows)));
}

/** Takes a page of the feed as far as it fits behind the rows that come first. */
function fit(page: { rows: Row[]; cursor: number }, left: Set<Row>, first: Row[], pull: Required<Pull>): News {
  const rows = [...first];
  const taken = new Set(first.map(({ seq }) => seq));
  const waiting = new Map<string, number>();
  let [room, cursor] = [pull.maxBytes - bytesOf(first), pull.cursor];
  for (const row of page.rows) {
    if (row.kind === 'message' && left.has(row)) {
      waiting.set(row.channelId, Math.max(row.position, waiting.get(row.channelId) ?? 0));
    } else if (!taken.has(row.seq)) {
      room -= bytesOf([row]);
      if (room < 0 && rows.length > 0) return { cursor, rows, waiting: [...waiting] };
      rows.push(row);
    }
    cursor = row.seq;
  }
  return { cursor: page.cursor, rows, waiting: [...waiting] };
}

interface Reading {
  isLean: boolean;
  /** The most changes that it looks at. */
  limit?: number;
  /** If the feed does not fit, more rows to come ahead of it, in the bytes that the reader's first messages leave. */
  readEarly?: (bytes: number) => Promise<Row[]>;
}

/** Call it in a transaction. */
export async function readNews(
  db: Database,
  viewer: Viewer,
  pull: Required<Pull>,
  head: Head,
  { isLean, limit, readEarly }: Reading,
): Promise<News> {
  const { workspaceId, userId } = viewer;
  await requireGoodCursor(db, userId, pull.cursor);
  const reader = await readerOf(db, userId);
  const { channelIds } = reader;
  const range = { workspaceId, after: pull.cursor, upTo: head.seq, majorSince: pull.catchUpFrom };
  const { changes, cursor } = await readChanges(db, { ...range, reader }, limit);
  // The results settle the device's entries, so it needs no operation's id, which is random and does not compress.
  const withoutOperation = (row: Row): Row => ({ ...row, operationId: undefined });
  const page = { cursor, rows: rowsFor(changes, isLean ? pull.catchUpFrom : undefined).map(withoutOperation) };
  const left = await findWaiting(db, viewer, pull.left, page.rows);
  const inOrder = fit(page, left, [], pull);
  if (inOrder.cursor >= head.seq) return inOrder;

  const messages = await readFirstMessages(db, viewer, {
    channelIds,
    after: pull.firstAfter,
    maxBytes: Math.min(pull.maxBytes, BYTES_PER_STEP),
  });
  const surroundings = (await readSurroundings(db, viewer, messages)).filter(({ seq }) => seq > pull.cursor);
  const first = [...messages, ...surroundings].map(withoutOperation);
  const early = (await readEarly?.(pull.maxBytes - bytesOf(first))) ?? [];
  const bySeq = new Map([...first, ...early.map(withoutOperation)].map((row) => [row.seq, row]));
  return fit(page, left, [...bySeq.values()], pull);
}
