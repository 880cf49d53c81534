import { sql, type RawBuilder } from 'kysely';
import { newestFirst, SEARCH_RESULTS, type Criteria } from '@/domain/messages/search-criteria';
import { isOneOf, isPostgres } from '../db/dialects';
import type { Database } from '../db/tables';
import { searchedBytes } from '../search-index/blocks';
import type { Span } from '../search-index/spans';
import { inGroupsOf, messageBytes, type PacedRead, type Sized } from '../sync/feed/read-in-steps';
import { isNotDeleted } from './queries';
import { conditionOf, readsOf } from './search-condition';

// Messages are read in steps, and others are heard in between. Each term reads the texts anew, so this is the most
// bytes of a step times the number of reads.
const BYTES_PER_STEP = 2_000_000;
// A step takes as many positions as would fit if each had a text of this length. Longer ones get steps of their own.
const SHORT_TEXT_BYTES = 1_000;
// A channel's share of a step doubles each time, so a common word reads little and a rare one takes few steps.
const FIRST_SHARE = 64;

export interface Match extends Sized {
  channelId: string;
  position: number;
  arrivedAt: number;
}

export interface ChannelScan {
  channelId: string;
  /** What has not been read, lowest first. */
  spans: Span[];
  /** Every match above that, highest first. */
  found: Match[];
}

type Range = [channelId: string, first: number, last: number];

/** Takes up to that many positions off the top of a channel's spans, of those that may be as new as `since`. */
function takeRanges({ channelId, spans }: ChannelScan, positions: number, since: number): Range[] {
  const ranges: Range[] = [];
  for (let span = spans.at(-1), left = positions; span && span.newest >= since && left > 0; span = spans.at(-1)) {
    const first = Math.max(span.first, span.last - left + 1);
    ranges.push([channelId, first, span.last]);
    left -= span.last - first + 1;
    span.last = first - 1;
    if (span.last < span.first) spans.pop();
  }
  return ranges;
}

/** Both forms leave the planner no choice but to look up one range after another. */
function selectInRanges<Row>(
  db: Database,
  ranges: Range[],
  columns: RawBuilder<unknown>,
  condition: RawBuilder<unknown>,
): RawBuilder<Row> {
  const list = JSON.stringify(ranges);
  const where = sql`where channel_id = in_channel and position between low and high and ${condition}`;
  const bounds = sql`value ->> 0 as in_channel, cast(value ->> 1 as integer) as low, cast(value ->> 2 as integer) as high`;
  return isPostgres(db)
    ? sql`select found.* from (select ${bounds} from jsonb_array_elements(${list}) offset 0) ranges,
        lateral (select ${columns} from messages ${where} offset 0) found`
    : sql`select ${columns} from (select ${bounds} from json_each(${list})) cross join messages ${where}`;
}

async function readMatches(
  { db, workspaceId, pace }: PacedRead,
  criteria: Criteria,
  ranges: Range[],
): Promise<Match[]> {
  const isMatch = conditionOf(db, criteria);
  const columns = sql`id, channel_id as "channelId", position, arrived_at as "arrivedAt", ${messageBytes} as bytes,
    ${searchedBytes} as searched`;
  const condition = sql`workspace_id = ${workspaceId}
    ${criteria.authorId ? sql`and author_id = ${criteria.authorId}` : sql``}
    and case when ${searchedBytes} > ${sql.lit(SHORT_TEXT_BYTES)} then true else ${isMatch} end and ${isNotDeleted}`;
  await pace();
  const { rows } = await selectInRanges<Match & { searched: number }>(db, ranges, columns, condition).execute(db);

  const long = rows.flatMap(({ id, searched }) => (searched > SHORT_TEXT_BYTES ? { id, bytes: searched } : []));
  const matches = db.selectFrom('messages').select('id').where('workspace_id', '=', workspaceId).where(isMatch);
  const confirmed = new Set<string>();
  for (const group of inGroupsOf(BYTES_PER_STEP / readsOf(criteria), long)) {
    await pace();
    const ids = group.map(({ id }) => id);
    for (const { id } of await matches.where(isOneOf(db, 'id', ids)).execute()) confirmed.add(id);
  }
  return rows.filter(({ id, searched }) => searched <= SHORT_TEXT_BYTES || confirmed.has(id));
}

/**
 * Reads each channel from its end, until it has a page of matches or nothing left that is new enough for the page.
 * Returns the newest matches of all.
 */
export async function scanChannels(reader: PacedRead, criteria: Criteria, scans: ChannelScan[]): Promise<Match[]> {
  const positionsPerStep = Math.ceil(BYTES_PER_STEP / readsOf(criteria) / SHORT_TEXT_BYTES);
  const byId = new Map(scans.map((scan) => [scan.channelId, scan]));
  const shares = new Map<ChannelScan, number>();
  const newestLeft = ({ spans }: ChannelScan): number => spans.at(-1)?.newest ?? -Infinity;
  let [open, newest]: [ChannelScan[], Match[]] = [scans, []];
  for (;;) {
    const since = newest[SEARCH_RESULTS - 1]?.arrivedAt ?? Number.MIN_SAFE_INTEGER;
    open = open
      .filter((scan) => scan.found.length < SEARCH_RESULTS && newestLeft(scan) >= since)
      .sort((first, second) => newestLeft(second) - newestLeft(first));
    if (open.length === 0) return newest;

    const ranges: Range[] = [];
    let room = positionsPerStep;
    for (const scan of open) {
      const share = shares.get(scan) ?? FIRST_SHARE;
      const taken = takeRanges(scan, Math.min(share, room), since);
      shares.set(scan, share * 2);
      ranges.push(...taken);
      room -= taken.reduce((sum, [, first, last]) => sum + last - first + 1, 0);
      if (room === 0) break;
    }
    const matches = await readMatches(reader, criteria, ranges);
    for (const match of matches.sort((first, second) => second.position - first.position)) {
      const count = byId.get(match.channelId)?.found.push(match) ?? Infinity;
      if (count <= SEARCH_RESULTS && match.arrivedAt >= since) newest.push(match);
    }
    newest = newest.sort(newestFirst).slice(0, SEARCH_RESULTS);
  }
}
