import { sql } from 'kysely';
import { fold, isPlainAscii, searchableText } from '@/domain/messages/search';
import {
  criteriaOf,
  newestFirst,
  SEARCH_RESULTS,
  wordCriteriaOf,
  type Criteria,
  type Search,
  type SearchCursor,
  type SearchPage,
} from '@/domain/messages/search-criteria';
import type { MessageRow } from '@/domain/rows/row';
import { isOneOf } from '../db/dialects';
import type { ChannelRecord, Database, MessageRecord } from '../db/tables';
import type { CoreServices } from '../sync/core-services';
import { announcedOf, attachmentsOf, toMessageRow } from '../sync/feed/message-row';
import { inGroupsOf, messageBytes, readInSteps, type Sized } from '../sync/feed/read-in-steps';
import { joinedChannelIds, type Viewer } from '../sync/feed/viewer';
import { isNotDeleted } from './queries';
import { conditionOf, readsOf } from './search-condition';

// A channel is searched from its end in steps, and others are heard in between. Each term reads the texts anew, so this
// is the most bytes of a step times the number of reads.
const BYTES_PER_STEP = 2_000_000;
// A step takes as many positions as would fit if each had a text of this length. Longer ones get steps of their own.
const SHORT_TEXT_BYTES = 1_000;

const searchedBytes = sql<number>`coalesce(octet_length(search_text), octet_length(text))`;

interface Match extends Sized {
  channelId: string;
  position: number;
  arrivedAt: number;
}

type Channel = Pick<ChannelRecord, 'workspace_id' | 'id' | 'last_position'>;

interface Request {
  criteria: Criteria;
  includesUnjoined: boolean;
  cursor?: SearchCursor | null;
}

/** Null where the database's own lower() gives the same, which saves storing most texts twice. */
export function searchTextOf(message: MessageRecord): string | null {
  const { text } = message;
  const coming = announcedOf(message)?.filter(({ state }) => state === 'coming') ?? [];
  const attachments = [...attachmentsOf(message), ...coming];
  return attachments.length === 0 && isPlainAscii(text) ? null : fold(searchableText({ text, attachments }));
}

async function searchableChannels(db: Database, viewer: Viewer, includesUnjoined: boolean): Promise<Channel[]> {
  const isJoined = isOneOf(db, 'id', await joinedChannelIds(db, viewer.userId));
  return db
    .selectFrom('channels')
    .select(['workspace_id', 'id', 'last_position'])
    .where('workspace_id', '=', viewer.workspaceId)
    .where((row) => (includesUnjoined ? row.or([isJoined, row('private', '=', 0)]) : isJoined))
    .execute();
}

/** Every match from `last_position` down, until there are enough for a page. */
async function searchChannel(
  db: Database,
  channel: Channel,
  criteria: Criteria,
  pace: () => Promise<void>,
): Promise<Match[]> {
  const bytesPerStep = BYTES_PER_STEP / readsOf(criteria);
  const stretch = Math.ceil(bytesPerStep / SHORT_TEXT_BYTES);
  const isMatch = conditionOf(db, criteria);
  const messages = db.selectFrom('messages').where('workspace_id', '=', channel.workspace_id);
  const candidates = (criteria.authorId ? messages.where('author_id', '=', criteria.authorId) : messages)
    .select(['id', 'position', searchedBytes.as('bytes')])
    .where('channel_id', '=', channel.id)
    .where(sql<boolean>`case when ${searchedBytes} > ${sql.lit(SHORT_TEXT_BYTES)} then true else ${isMatch} end`)
    .where(isNotDeleted)
    .orderBy('position', 'desc')
    .limit(SEARCH_RESULTS);
  const matches = messages
    .select(['id', 'channel_id as channelId', 'position', 'arrived_at as arrivedAt', messageBytes.as('bytes')])
    .where(isMatch);

  const found: Match[] = [];
  for (let last = channel.last_position; last > 0 && found.length < SEARCH_RESULTS;) {
    await pace();
    const some = await candidates
      .where('position', '<=', last)
      .where('position', '>', last - stretch)
      .execute();
    last = (some[SEARCH_RESULTS - 1]?.position ?? last - stretch + 1) - 1;
    for (const group of inGroupsOf(bytesPerStep, some)) {
      await pace();
      const ids = group.map(({ id }) => id);
      found.push(...(await matches.where(isOneOf(db, 'id', ids)).execute()));
    }
  }
  return found.sort((first, second) => second.position - first.position);
}

/** Takes a page from each channel's matches. Times can be out of order, so what lies above a match goes with it. */
function cutPage(byChannel: Match[][], newest: ReadonlySet<Match>): { page: Match[]; cursor: SearchCursor } {
  const page: Match[] = [];
  const cursor: SearchCursor = [];
  for (const found of byChannel) {
    const count = found.findLastIndex((match) => newest.has(match)) + 1;
    page.push(...found.slice(0, count));
    const [next, last] = [found[count], found.at(-1)];
    if (next) cursor.push([next.channelId, next.position]);
    else if (last && count >= SEARCH_RESULTS && last.position > 1) cursor.push([last.channelId, last.position - 1]);
  }
  return { page: page.sort(newestFirst), cursor };
}

async function findPage(
  { db, turns }: CoreServices,
  viewer: Viewer,
  { criteria, includesUnjoined, cursor: from }: Request,
): Promise<{ rows: MessageRow[]; cursor: SearchCursor | null }> {
  const pace = turns.pacer(viewer.userId);
  const starts = from && new Map(from);
  const byChannel: Match[][] = [];
  let newest: Match[] = [];
  for (const channel of await searchableChannels(db, viewer, includesUnjoined)) {
    const last_position = Math.min(channel.last_position, starts ? (starts.get(channel.id) ?? 0) : Infinity);
    if (last_position <= 0 || (criteria.channelId && criteria.channelId !== channel.id)) continue;
    const found = await searchChannel(db, { ...channel, last_position }, criteria, pace);
    byChannel.push(found);
    newest = [...newest, ...found].sort(newestFirst).slice(0, SEARCH_RESULTS);
  }

  const { page, cursor } = cutPage(byChannel, new Set(newest));
  const rows = await readInSteps({ db, workspaceId: viewer.workspaceId, pace }, page, toMessageRow);
  // The search has taken a while, in which a message may have been deleted or its reader removed.
  const allowed = new Set((await searchableChannels(db, viewer, includesUnjoined)).map(({ id }) => id));
  return {
    rows: rows.filter((row) => !row.deleted && allowed.has(row.channelId)),
    cursor: cursor.length > 0 ? cursor : null,
  };
}

/** Covers the viewer's conversations, and the public channels that they could join. */
export function readSearchPage(
  services: CoreServices,
  viewer: Viewer,
  search: Search,
  cursor: SearchCursor | null | undefined,
): Promise<SearchPage> {
  return findPage(services, viewer, { criteria: criteriaOf(search), includesUnjoined: true, cursor });
}

/** The one page that an older app asks for. */
export async function searchMessages(services: CoreServices, viewer: Viewer, search: Search): Promise<MessageRow[]> {
  const { rows } = await findPage(services, viewer, { criteria: wordCriteriaOf(search), includesUnjoined: false });
  return rows.slice(0, SEARCH_RESULTS);
}
