import type { BlockKey, BlockTimes } from '../db/search-tables';
import type { Database } from '../db/tables';

export type Block = BlockKey & BlockTimes;

export interface BlockWithGrams extends Block {
  grams: number[];
}

/** The part of the index that each database does in its own way. It sees only numbers, and never a person's text. */
export interface GramStore {
  /** Keeps other indexers out until the transaction ends. */
  lock: (transaction: Database) => Promise<void>;
  /** Adds or replaces them. */
  write: (transaction: Database, blocks: BlockWithGrams[]) => Promise<void>;
  /** The blocks of any workspace that have all the grams of one of these lists. */
  find: (db: Database, lists: number[][], pace: () => Promise<void>) => Promise<Block[]>;
}
