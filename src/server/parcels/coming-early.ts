import { sql } from 'kysely';
import { groupBy } from '@/domain/primitives/group-by';
import type { Pull } from '@/domain/protocol/exchange';
import type { MessageRow, Row } from '@/domain/rows/row';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import { BYTES_OF_AN_EMPTY_MESSAGE, startOfNewest } from '../exchange/first-messages';
import { bytesOf } from '../exchange/news';
import { readSurroundings } from '../snapshots/surroundings';
import { audience, audiencesOf } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';
import { ROW_COLUMNS, toMessageRow } from '../sync/feed/message-row';
import { BYTES_PER_STEP, messageBytes } from '../sync/feed/read-in-steps';
import { readerOf, type Viewer } from '../sync/feed/viewer';
import type { CheckedRequest } from './arrival';

// This bounds the server's work. What lies beyond it comes in its turn.
const MAX_CANDIDATES = 1_000;

/** `maxBytes` is the size that the author chose for the sealed answer. */
type Asked = Required<Pull> & Pick<CheckedRequest, 'gaps'>;

interface Candidate {
  id: string;
  channel_id: string;
  bytes: number;
}

function leadingWithin<Item>(room: number, items: Item[], sizeOf: (item: Item) => number): Item[] {
  let left = room;
  return items.filter((item) => (left -= sizeOf(item)) >= 0);
}

/** Keeps the order within each channel, so that a busy one does not crowd out the others. */
function inTurns(candidates: Candidate[]): Candidate[] {
  return [...groupBy(candidates, ({ channel_id }) => channel_id).values()]
    .flatMap((inChannel) => inChannel.map((candidate, turn) => ({ candidate, turn })))
    .sort((one, other) => one.turn - other.turn)
    .map(({ candidate }) => candidate);
}

/** What an answer brings after the messages that are meant for its reader, and ahead of the feed. Use it in a transaction. */
export class ComingEarly {
  constructor(
    private readonly db: Database,
    private readonly viewer: Viewer,
    private readonly asked: Asked,
  ) {}

  /**
   * Changed channels and memberships, the reader's own messages, and then the rest of the chats that those are in. Each of the
   * first two takes at most the answer's size before compression, which leaves room for news.
   */
  async within(bytes: number): Promise<Row[]> {
    const { cursor, maxBytes } = this.asked;
    const reader = await readerOf(this.db, this.viewer.userId);
    const rows = await this.#readChannels(audiencesOf(reader), reader.channelIds, Math.min(bytes, maxBytes));
    const room = (): number => Math.min(bytes - bytesOf(rows), BYTES_PER_STEP);
    const after = await startOfNewest(this.db, this.viewer.workspaceId, cursor);
    const writtenIn = await this.#findWrittenIn(reader.channelIds, after);
    if (writtenIn.length === 0) return rows;

    const own = await this.#readMessages(await this.#findLacking('own', writtenIn, after), Math.min(room(), maxBytes));
    rows.push(...own);
    const others = await this.#readMessages(await this.#findLacking('others', writtenIn, after), room());
    const surroundings = await readSurroundings(this.db, this.viewer, [...own, ...others]);
    return [...rows, ...others, ...surroundings.filter(({ seq }) => seq > cursor)];
  }

  /** A channel's row and the membership go together. Those of joined channels come first, then the ones that were left. */
  async #readChannels(audiences: string[], channelIds: string[], room: number): Promise<Row[]> {
    const { db, viewer } = this;
    const isJoined = isOneOf(db, 'row_id', channelIds);
    const changes = await db
      .selectFrom('changes')
      .select('data')
      .where('workspace_id', '=', viewer.workspaceId)
      .where('seq', '>', this.asked.firstAfter)
      .where('kind', 'in', ['channel', 'membership'])
      .where(isOneOf(db, 'audience', audiences))
      .where(sql<boolean>`(${isJoined} or audience = ${audience.user(viewer.userId)}) is true`)
      .orderBy('kind')
      .orderBy('seq', 'desc')
      .limit(MAX_CANDIDATES)
      .execute();
    return leadingWithin(room, [...groupBy(changes.map(parseRow), ({ id }) => id).values()], bytesOf).flat();
  }

  async #findWrittenIn(channelIds: string[], after: number): Promise<string[]> {
    const { db, viewer } = this;
    const isOwn = sql`author_id = ${viewer.userId} and coalesce(major_seq, seq) > ${after}`;
    const found = await db
      .selectFrom('messages')
      .select('channel_id')
      .distinct()
      .where('workspace_id', '=', viewer.workspaceId)
      .where('seq', '>', after)
      // `is true` keeps the planner from reading whole channels by their own index.
      .where(sql<boolean>`(${isOneOf(db, 'channel_id', channelIds)} and ${isOwn}) is true`)
      .execute();
    return found.map(({ channel_id }) => channel_id);
  }

  /** Own ones go oldest first, since those that do not fit show at the end. Others' go newest first, to stand next to them. */
  async #findLacking(whose: 'own' | 'others', channelIds: string[], after: number): Promise<Candidate[]> {
    const { db, viewer, asked } = this;
    const inGaps = asked.gaps.flatMap(([endOfId, first, last]) => {
      const channelId = channelIds.find((id) => id.endsWith(endOfId));
      return channelId ? sql`(channel_id = ${channelId} and position between ${first} and ${last})` : [];
    });
    const isLacking = sql.join([sql`coalesce(major_seq, seq) > ${asked.firstAfter}`, ...inGaps], sql` or `);
    const isTheirs = whose === 'own' ? sql`author_id = ${viewer.userId}` : sql`author_id != ${viewer.userId}`;
    const candidates = await db
      .selectFrom('messages')
      .select(['id', 'channel_id', messageBytes.as('bytes')])
      .where('workspace_id', '=', viewer.workspaceId)
      .where('seq', '>', after)
      .where(sql<boolean>`(${isOneOf(db, 'channel_id', channelIds)} and ${isTheirs} and (${isLacking})) is true`)
      .orderBy('position', whose === 'own' ? 'asc' : 'desc')
      .limit(MAX_CANDIDATES)
      .execute();
    return inTurns(candidates);
  }

  async #readMessages(candidates: Candidate[], room: number): Promise<MessageRow[]> {
    const ids = leadingWithin(room, candidates, ({ bytes }) => bytes + BYTES_OF_AN_EMPTY_MESSAGE).map(({ id }) => id);
    const records = await this.db
      .selectFrom('messages')
      .select(ROW_COLUMNS)
      .where('workspace_id', '=', this.viewer.workspaceId)
      .where(isOneOf(this.db, 'id', ids))
      .execute();
    return records.map(toMessageRow).sort((one, other) => one.seq - other.seq);
  }
}
