import { sql } from 'kysely';
import { isOneOf } from '../../db/dialects';
import type { Database, MessageQuery } from '../../db/tables';
import { hasExtras, ROW_COLUMNS, type RowColumns } from './message-row';
import { inGroupsOf, messageBytes } from './read-in-steps';

// A page passes over at most twice this many messages that are not wanted. Then it ends, even if it is empty.
const MESSAGES_PER_STRETCH = 10_000;
// Messages up to this size are bounded by their number alone.
const SHORT_BYTES = 1_000;

interface Wanted {
  workspaceId: string;
  /** Without them, every channel is read. */
  channelIds: string[] | undefined;
  /** Leaves out plain messages, unless they are long. */
  skipsPlain: boolean;
  /** Sequences, both included. */
  first: number;
  last: number;
  limit: number;
  /** For all the long messages together. The first is read however long it is. */
  bytes: number;
}

export interface FeedStretch<Item> {
  records: Item[];
  /** Up to this sequence, none has been left out. */
  end: number;
}

function wantedMessages(db: Database, { workspaceId, channelIds, skipsPlain }: Wanted): MessageQuery {
  let messages = db.selectFrom('messages').where('workspace_id', '=', workspaceId).orderBy('seq');
  // `is true` keeps the planner from reading whole channels by their own index, and sorting them.
  if (channelIds) messages = messages.where(sql<boolean>`(${isOneOf(db, 'channel_id', channelIds)}) is true`);
  // SQLite reaches the columns behind a long text only by reading through it, which a stretch has no time for.
  const mayHaveExtras = sql<boolean>`case when ${messageBytes} > ${sql.lit(SHORT_BYTES)} then true else ${hasExtras} end`;
  return skipsPlain ? messages.where(mayHaveExtras) : messages;
}

async function readSizes(db: Database, wanted: Wanted): Promise<FeedStretch<{ seq: number; bytes: number }>> {
  const { workspaceId, first, last, limit } = wanted;
  const sizes = wantedMessages(db, wanted).select(['seq', messageBytes.as('bytes')]);

  // Counting messages takes a statement, so the first stretch is measured in sequences, of which there are more.
  let end = Math.min(last, first + MESSAGES_PER_STRETCH);
  const records = await sizes.where('seq', '>=', first).where('seq', '<=', end).limit(limit).execute();
  if (records.length < limit && end < last) {
    const next = end + 1;
    const far = await db
      .selectFrom('messages')
      .select('seq')
      .where('workspace_id', '=', workspaceId)
      .where('seq', '>=', next)
      .orderBy('seq')
      .limit(1)
      .offset(MESSAGES_PER_STRETCH)
      .executeTakeFirst();
    end = Math.min(last, far?.seq ?? last);
    const more = sizes.where('seq', '>=', next).where('seq', '<=', end);
    records.push(...(await more.limit(limit - records.length).execute()));
  }
  return { records, end: records[limit - 1]?.seq ?? end };
}

/**
 * The messages of one page of the feed. Call it in a transaction. Their sizes are read first, since a page of the
 * longest messages is full after a few, and must not have read thousands by then.
 */
export async function readFeedMessages(db: Database, wanted: Wanted): Promise<FeedStretch<RowColumns>> {
  const sizes = await readSizes(db, wanted);
  const long = sizes.records.filter(({ bytes }) => bytes > SHORT_BYTES);
  const firstLeftOut = inGroupsOf(wanted.bytes, long)[1]?.[0];
  const end = firstLeftOut ? firstLeftOut.seq - 1 : sizes.end;
  const [first, last] = [sizes.records[0], sizes.records.findLast(({ seq }) => seq <= end)];
  if (!first || !last) return { records: [], end };
  const messages = wantedMessages(db, wanted).select(ROW_COLUMNS);
  return { records: await messages.where('seq', '>=', first.seq).where('seq', '<=', last.seq).execute(), end };
}
