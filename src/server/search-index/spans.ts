import { groupBy } from '@/domain/primitives/group-by';
import type { Criteria } from '@/domain/messages/search-criteria';
import { withSearchTables } from '../db/search-tables';
import type { PacedRead } from '../sync/feed/read-in-steps';
import { BLOCK_POSITIONS, indexedBlocks, positionsOf } from './blocks';
import { gramStoreOf } from './choose-store';
import { Grams } from './grams';

const ANY_TIME = Number.MAX_SAFE_INTEGER;

/** Positions of a channel that may hold a match. */
export interface Span {
  first: number;
  last: number;
  /** No match in this span, or in one below it, arrived later. */
  newest: number;
}

interface Candidate {
  channel_id: string;
  block: number;
  newest: number;
}

async function findCandidates({ db, workspaceId, pace }: PacedRead, criteria: Criteria): Promise<Candidate[]> {
  const { terms, channelId, since, until } = criteria;
  // In this order, a block that is indexed anew meanwhile is in at least one of the two.
  const changed = await withSearchTables(db)
    .selectFrom('search_changes')
    .select(['channel_id', 'block'])
    .distinct()
    .where('workspace_id', '=', workspaceId)
    .execute();
  const grams = new Grams(workspaceId);
  const place = channelId ? [grams.ofChannel(channelId)] : [];
  const lists = [grams.ofTerms(terms), [grams.wildcard]].map((list) => [...list, ...place]);
  const found = (await gramStoreOf(db).find(db, lists, pace)).filter(
    ({ workspace_id, oldest, newest }) =>
      workspace_id === workspaceId && newest >= (since ?? -Infinity) && oldest < (until ?? Infinity),
  );
  return [...changed.map((key) => ({ ...key, newest: ANY_TIME })), ...found];
}

async function countIndexedBlocks({ db, workspaceId }: PacedRead): Promise<Map<string, number>> {
  const channels = await db
    .selectFrom('channels')
    .select(['id', indexedBlocks.as('indexed')])
    .where('workspace_id', '=', workspaceId)
    .where('last_position', '>=', BLOCK_POSITIONS)
    .execute();
  return new Map(channels.map(({ id, indexed }) => [id, indexed]));
}

function spansOf(candidates: Candidate[], indexed: number, top: number): Span[] {
  const spans: Span[] = [];
  let newest = -Infinity;
  for (const candidate of candidates.sort((first, second) => first.block - second.block)) {
    const { first, last } = positionsOf(candidate.block);
    if (candidate.block >= indexed || first > top) break;
    newest = Math.max(newest, candidate.newest);
    if (spans.at(-1)?.first === first) spans.pop();
    spans.push({ first, last: Math.min(last, top), newest });
  }
  const { first } = positionsOf(indexed);
  if (first <= top) spans.push({ first, last: top, newest: ANY_TIME });
  return spans;
}

/**
 * Returns a function that gives a channel's spans up to the position `top`, lowest first. They cover the blocks that
 * have the grams of the terms, and all that the index does not know yet. Without terms, they cover everything.
 */
export async function findSpans(
  reader: PacedRead,
  criteria: Criteria,
): Promise<(channelId: string, top: number) => Span[]> {
  if (criteria.terms.length === 0) return (_, top) => spansOf([], 0, top);
  // First, so that a block which is indexed meanwhile still counts as unknown.
  const indexed = await countIndexedBlocks(reader);
  const candidates = groupBy(await findCandidates(reader, criteria), ({ channel_id }) => channel_id);
  return (channelId, top) => spansOf(candidates.get(channelId) ?? [], indexed.get(channelId) ?? 0, top);
}
