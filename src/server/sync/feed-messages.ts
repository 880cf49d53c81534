import { sql } from 'kysely';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import { foldedExtras } from '../messages/folded-extras';
import { CORE_COLUMNS, type Core } from '../messages/message-row';
import { BYTES_PER_STEP, inGroupsOf, messageBytes } from '../messages/read-in-steps';

// A page passes over at most twice this many messages of other people's channels. Then it ends, even if it is empty.
const MESSAGES_PER_STRETCH = 10_000;
// A page of the longest messages is full after a few, and must not have read thousands by then. So what is longer than
// this is left out of the first read, and fetched only if the page has room for it.
const isShort = sql<boolean>`${messageBytes} <= 1000`;
// SQLite reaches a column that is stored behind a long text only by reading through that text.
const BEHIND_THE_TEXT = ['operation_id', 'written_at', 'arrived_at'] as const;
const OTHER_COLUMNS = ['id', 'seq', 'channel_id', 'position', 'author_id'] as const;

export type FeedMessage = Core & { extras: string | null };
type Outline = Omit<FeedMessage, 'text'> & { text: string | null };

interface Wanted {
  workspaceId: string;
  /** Without them, every channel is read. */
  channelIds: string[] | undefined;
  /** Sequences, both included. */
  first: number;
  last: number;
  limit: number;
  /** For all the long messages together. The first is read however long it is. */
  bytes: number;
}

interface Read<Message> {
  records: Message[];
  /** Up to this sequence, none has been left out. */
  end: number;
}

async function readOutlines(db: Database, wanted: Wanted): Promise<Read<Outline>> {
  const { workspaceId, channelIds, first, last, limit } = wanted;
  const all = db.selectFrom('messages').where('workspace_id', '=', workspaceId).orderBy('seq');
  let visible = all.select([
    ...OTHER_COLUMNS,
    ...BEHIND_THE_TEXT.map((column) => sql<never>`case when ${isShort} then ${sql.ref(column)} end`.as(column)),
    sql<string | null>`case when ${isShort} then text end`.as('text'),
    sql<string | null>`case when ${isShort} then ${foldedExtras(db)} end`.as('extras'),
  ]);
  // `is true` keeps the planner from reading whole channels by their own index, and sorting them.
  if (channelIds) visible = visible.where(sql<boolean>`(${isOneOf(db, 'channel_id', channelIds)}) is true`);
  const read = (from: number, to: number, count: number): Promise<Outline[]> =>
    visible.where('seq', '>=', from).where('seq', '<=', to).limit(count).execute();

  // Counting messages takes a statement, so the first stretch is measured in sequences, of which there are more.
  let end = Math.min(last, first + MESSAGES_PER_STRETCH);
  const records = await read(first, end, limit);
  if (records.length < limit && end < last) {
    const next = end + 1;
    const far = await all
      .select('seq')
      .where('seq', '>=', next)
      .limit(1)
      .offset(MESSAGES_PER_STRETCH)
      .executeTakeFirst();
    end = Math.min(last, far?.seq ?? last);
    records.push(...(await read(next, end, limit - records.length)));
  }
  return { records, end: records[limit - 1]?.seq ?? end };
}

function isWhole(outline: Outline): outline is FeedMessage {
  return outline.text !== null;
}

/** The messages of one page of the feed. Call it in a transaction. */
export async function readFeedMessages(db: Database, wanted: Wanted): Promise<Read<FeedMessage>> {
  const outlines = await readOutlines(db, wanted);
  const records = outlines.records.filter(isWhole);
  if (records.length === outlines.records.length) return { records, end: outlines.end };

  const all = db.selectFrom('messages').where('workspace_id', '=', wanted.workspaceId);
  const seqs = new Map(outlines.records.filter(({ text }) => text === null).map(({ id, seq }) => [id, seq]));
  const sizes = await all
    .select(['id', messageBytes.as('bytes')])
    .where(isOneOf(db, 'id', [...seqs.keys()]))
    .execute();
  const [fitting = [], rest] = inGroupsOf(
    Math.min(wanted.bytes, BYTES_PER_STEP),
    sizes.map((size) => ({ ...size, seq: seqs.get(size.id) ?? 0 })).sort((one, other) => one.seq - other.seq),
  );
  const end = rest?.[0] ? rest[0].seq - 1 : outlines.end;
  const long = await all
    .select([...CORE_COLUMNS, foldedExtras(db).as('extras')])
    .where(
      isOneOf(
        db,
        'id',
        fitting.map(({ id }) => id),
      ),
    )
    .execute();
  return { records: [...records.filter(({ seq }) => seq <= end), ...long], end };
}
