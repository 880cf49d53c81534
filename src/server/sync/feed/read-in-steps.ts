import { sql } from 'kysely';
import { isOneOf } from '../../db/dialects';
import type { Database } from '../../db/tables';
import { ROW_COLUMNS, type RowColumns } from './message-row';

// Decoding and parsing take up to 50 ms for each megabyte, and a page of history can have eight.
export const BYTES_PER_STEP = 500_000;

/** Of a message's parts that can be long. Both databases know it without reading them. */
export const messageBytes = sql<number>`(octet_length(text) + octet_length(reactions) + octet_length(attachments)
  + coalesce(octet_length(content), 0) + coalesce(octet_length(mentions), 0)
  + coalesce(octet_length(announced), 0) + coalesce(octet_length(ticks), 0))`;

/** A long read of one workspace. Each step waits for `pace`, so that others have their turns. */
export interface PacedRead {
  db: Database;
  workspaceId: string;
  pace: () => Promise<void>;
}

export interface Sized {
  id: string;
  bytes: number;
}

/** Groups them in order, so that each group has at most that many bytes, or only one item. */
export function inGroupsOf<Item extends { bytes: number }>(bytes: number, items: Item[]): Item[][] {
  const groups: Item[][] = [];
  let room = -1;
  for (const item of items) {
    if (item.bytes > room) {
      groups.push([]);
      room = bytes;
    }
    room -= item.bytes;
    groups.at(-1)?.push(item);
  }
  return groups;
}

/** Reads those messages in that order, a few at a time if they are long. Each is as it is when its turn comes. */
export async function readInSteps<Result>(
  { db, workspaceId, pace }: PacedRead,
  wanted: Sized[],
  convert: (message: RowColumns) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const group of inGroupsOf(BYTES_PER_STEP, wanted)) {
    await pace();
    const ids = group.map(({ id }) => id);
    const read = await db
      .selectFrom('messages')
      .select(ROW_COLUMNS)
      .where('workspace_id', '=', workspaceId)
      .where(isOneOf(db, 'id', ids))
      .execute();
    const byId = new Map(read.map((message) => [message.id, message]));
    results.push(...ids.flatMap((id) => byId.get(id) ?? []).map(convert));
  }
  return results;
}
