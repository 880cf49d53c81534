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
import { findSpans } from '../search-index/spans';
import type { CoreServices } from '../sync/core-services';
import { announcedOf, attachmentsOf, toMessageRow } from '../sync/feed/message-row';
import { readInSteps } from '../sync/feed/read-in-steps';
import { joinedChannelIds, viewsAsGuest, type Viewer } from '../sync/feed/viewer';
import { scanChannels, type ChannelScan, type Match } from './search-scan';

type Channel = Pick<ChannelRecord, 'id' | 'last_position'>;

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
  const includesPublic = includesUnjoined && !(await viewsAsGuest(db, viewer.userId));
  return db
    .selectFrom('channels')
    .select(['id', 'last_position'])
    .where('workspace_id', '=', viewer.workspaceId)
    .where((row) => (includesPublic ? row.or([isJoined, row('private', '=', 0)]) : isJoined))
    .execute();
}

/** Takes a page from each channel's matches. Times can be out of order, so what lies above a match goes with it. */
function cutPage(scans: ChannelScan[], newest: ReadonlySet<Match>): { page: Match[]; cursor: SearchCursor } {
  const page: Match[] = [];
  const cursor: SearchCursor = [];
  for (const { channelId, found, spans } of scans) {
    const count = found.findLastIndex((match) => newest.has(match)) + 1;
    page.push(...found.slice(0, count));
    const next = found[count]?.position ?? spans.at(-1)?.last;
    if (next) cursor.push([channelId, next]);
  }
  return { page: page.sort(newestFirst), cursor };
}

async function findPage(
  { db, turns }: CoreServices,
  viewer: Viewer,
  { criteria, includesUnjoined, cursor: from }: Request,
): Promise<{ rows: MessageRow[]; cursor: SearchCursor | null }> {
  const reader = { db, workspaceId: viewer.workspaceId, pace: turns.pacer(viewer.userId) };
  const starts = from && new Map(from);
  const channels = await searchableChannels(db, viewer, includesUnjoined);
  const spansOf = await findSpans(reader, criteria);
  const scans = channels
    .filter(({ id }) => !criteria.channelId || criteria.channelId === id)
    .map(({ id, last_position }): ChannelScan => {
      const top = Math.min(last_position, starts ? (starts.get(id) ?? 0) : Infinity);
      return { channelId: id, spans: spansOf(id, top), found: [] };
    });

  const { page, cursor } = cutPage(scans, new Set(await scanChannels(reader, criteria, scans)));
  const rows = await readInSteps(reader, page, toMessageRow);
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
