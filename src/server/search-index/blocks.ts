import { sql } from 'kysely';

/**
 * The index knows which grams a block has, and not which of its messages. The triggers have this number too.
 * A block is indexed once it is full, and a new message only ever takes a higher position, so a send notes nothing.
 */
export const BLOCK_POSITIONS = 32;

export const searchedText = sql<string>`coalesce(search_text, lower(text))`;
export const searchedBytes = sql<number>`coalesce(octet_length(search_text), octet_length(text))`;

/** For a query of `channels`. A channel's blocks are indexed in order, without a gap. */
export const indexedBlocks = sql<number>`coalesce((select block + 1 from search_blocks
  where search_blocks.workspace_id = channels.workspace_id and channel_id = channels.id order by block desc limit 1), 0)`;

export function positionsOf(block: number): { first: number; last: number } {
  return { first: block * BLOCK_POSITIONS + 1, last: (block + 1) * BLOCK_POSITIONS };
}
