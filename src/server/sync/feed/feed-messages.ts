import { sql } from 'kysely';
import { isOneOf } from '../../db/dialects';
import type { Database, MessageQuery } from '../../db/tables';
import { hasExtras, ROW_COLUMNS, type RowColumns } from './message-row';
import { inGroupsOf, messageBytes } from './read-in-steps';

// A page passes over at most this many messages that are not wanted. Then it ends, even if it is empty.
const MESSAGES_PER_STRETCH = 20_000;
// Messages up to this size are bounded by their number alone.
const SHORT_BYTES = 1_000;

interface Wanted {
  workspaceId: string;
  /** Without them, every channel is read. */
  channelIds: string[] | undefined;
  /** Without them, every sequence is read. */
  only: number[] | undefined;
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

function wantedMessages(db: Database, { workspaceId, channelIds, only, skipsPlain }: Wanted): MessageQuery {
  let messages = db.selectFrom('messages').where('workspace_id', '=', workspaceId).orderBy('seq');
  if (only) messages = messages.where(isOneOf(db, 'seq', only.map(String)));
  // `is true` keeps the planner from reading whole channels by their own index, and sorting them.
  if (channelIds) messages = messages.where(sql<boolean>`(${isOneOf(db, 'channel_id', channelIds)}) is true`);
  // SQLite reaches the columns behind a long text only by reading through it, which a stretch has no time for.
  const mayHaveExtras = sql<boolean>`case when ${messageBytes} > ${sql.lit(SHORT_BYTES)} then true else ${hasExtras} end`;
  return skipsPlain ? messages.where(mayHaveExtras) : messages;
}

/** The sequence at which a page has passed over as many messages as it may. */
async function endOfStretch(db: Database, { workspaceId, only, first, last }: Wanted): Promise<number> {
  if (only || last - first < MESSAGES_PER_STRETCH) return last;
  const later = db
    .selectFrom('messages')
    .select('seq')
    .where('workspace_id', '=', workspaceId)
    .where('seq', '>=', first);
  const far = await later.orderBy('seq').limit(1).offset(MESSAGES_PER_STRETCH).executeTakeFirst();
  return Math.min(last, far?.seq ?? last);
}

/**
 * The messages of one page of the feed. Call it in a transaction. Their sizes are read first, since a page of the
 * longest messages is full after a few, and must not have read thousands by then.
 */
export async function readFeedMessages(db: Database, wanted: Wanted): Promise<FeedStretch<RowColumns>> {
  const between = (first: number, last: number): MessageQuery =>
    wantedMessages(db, wanted).where('seq', '>=', first).where('seq', '<=', last);
  const stretchEnd = await endOfStretch(db, wanted);
  const sizes = await between(wanted.first, stretchEnd)
    .select(['seq', messageBytes.as('bytes')])
    .limit(wanted.limit)
    .execute();
  const long = sizes.filter(({ bytes }) => bytes > SHORT_BYTES);
  const firstLeftOut = inGroupsOf(wanted.bytes, long)[1]?.[0];
  const end = firstLeftOut ? firstLeftOut.seq - 1 : (sizes[wanted.limit - 1]?.seq ?? stretchEnd);
  const [first, last] = [sizes[0], sizes.findLast(({ seq }) => seq <= end)];
  return { records: first && last ? await between(first.seq, last.seq).select(ROW_COLUMNS).execute() : [], end };
}
