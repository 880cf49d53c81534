import type { Kysely } from 'kysely';
import type { Database, Tables } from './tables';

/** A block is a run of positions in one channel, counted from 0. */
export interface BlockKey {
  workspace_id: string;
  channel_id: string;
  block: number;
}

/** When the first and the last of a block's messages arrived. */
export interface BlockTimes {
  oldest: number;
  newest: number;
}

/** They follow from the messages, so no copy between databases carries them. Their grams differ by database. */
type SearchTables = Record<'search_blocks', BlockKey & BlockTimes> & Record<'search_changes', BlockKey>;

export function withSearchTables(db: Database): Kysely<Tables & SearchTables> {
  return db.withTables<SearchTables>();
}
