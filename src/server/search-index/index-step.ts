import { sql } from 'kysely';
import { withSearchTables, type BlockKey } from '../db/search-tables';
import type { Database } from '../db/tables';
import { BLOCK_POSITIONS, indexedBlocks, positionsOf, searchedBytes, searchedText } from './blocks';
import { gramStoreOf } from './choose-store';
import type { BlockWithGrams } from './gram-store';
import { Grams } from './grams';

// A step ends with the block that reaches one of these.
const STEP = { blocks: 16, bytes: 100_000, grams: 12_000 };
// A larger block would hold the process for too long, so every search reads it instead.
const LARGEST_BLOCK = { bytes: 250_000, grams: 20_000 };

/** The channels that have a full block which is not indexed. */
export function findChannelsBehind(db: Database): Promise<{ workspace_id: string; id: string }[]> {
  return db
    .selectFrom('channels')
    .select(['workspace_id', 'id'])
    .where('last_position', '>=', BLOCK_POSITIONS)
    .where(sql<boolean>`last_position / ${sql.lit(BLOCK_POSITIONS)} > ${indexedBlocks}`)
    .execute();
}

async function readBlock(db: Database, key: BlockKey): Promise<BlockWithGrams & { bytes: number }> {
  const { workspace_id, channel_id } = key;
  const { first, last } = positionsOf(key.block);
  const messages = db
    .selectFrom('messages')
    .where((row) => row.and({ workspace_id, channel_id, deleted: 0 }))
    .where((row) => row.between('position', first, last));
  const sizes = await messages.select(['arrived_at', searchedBytes.as('bytes')]).execute();
  const bytes = sizes.reduce((sum, message) => sum + message.bytes, 0);
  const times = sizes.length > 0 ? sizes.map(({ arrived_at }) => arrived_at) : [0];

  const grams = new Grams(workspace_id);
  const readGrams = async (): Promise<number[] | null> => {
    const texts = (await messages.select(searchedText.as('folded')).execute()).map(({ folded }) => folded);
    return grams.ofTexts(texts, LARGEST_BLOCK.grams);
  };
  const ofTexts = bytes > LARGEST_BLOCK.bytes ? null : await readGrams();
  return {
    ...key,
    oldest: Math.min(...times),
    newest: Math.max(...times),
    grams: [grams.ofChannel(channel_id), ...(ofTexts ?? [grams.wildcard])],
    bytes,
  };
}

/** Indexes as many of them as fit in a step, and of those only the ones that are `isWanted` when their turn comes. */
function indexSome(
  database: Database,
  keys: BlockKey[],
  isWanted: (transaction: Database, key: BlockKey) => Promise<boolean>,
): Promise<void> {
  const store = gramStoreOf(database);
  return database.transaction().execute(async (db) => {
    await store.lock(db);
    const blocks: BlockWithGrams[] = [];
    const used = { bytes: 0, grams: 0 };
    for (const key of keys) {
      // The notes go before the texts are read, so a change that this step does not see keeps its note.
      await withSearchTables(db)
        .deleteFrom('search_changes')
        .where((row) => row.and(key))
        .execute();
      if (!(await isWanted(db, key))) continue;
      const block = await readBlock(db, key);
      blocks.push(block);
      used.bytes += block.bytes;
      used.grams += block.grams.length;
      if (used.bytes >= STEP.bytes || used.grams >= STEP.grams) break;
    }
    await store.write(db, blocks);
  });
}

async function isIndexed(db: Database, key: BlockKey): Promise<boolean> {
  const block = withSearchTables(db)
    .selectFrom('search_blocks')
    .select('block')
    .where((row) => row.and(key));
  return (await block.executeTakeFirst()) !== undefined;
}

/** One step over blocks whose messages were edited, deleted or moved. Returns whether there were any. */
export async function indexChangedBlocks(db: Database): Promise<boolean> {
  const keys = await withSearchTables(db)
    .selectFrom('search_changes')
    .select(['workspace_id', 'channel_id', 'block'])
    .distinct()
    .limit(STEP.blocks)
    .execute();
  if (keys.length > 0) await indexSome(db, keys, isIndexed);
  return keys.length > 0;
}

/** One step over a channel's next full blocks. Returns whether there were any. */
export async function indexNewBlocks(db: Database, channel: { workspace_id: string; id: string }): Promise<boolean> {
  const { workspace_id, id: channel_id } = channel;
  const state = await db
    .selectFrom('channels')
    .select(['last_position', indexedBlocks.as('indexed')])
    .where((row) => row.and({ workspace_id, id: channel_id }))
    .executeTakeFirst();
  if (!state) return false;
  const length = Math.min(STEP.blocks, Math.floor(state.last_position / BLOCK_POSITIONS) - state.indexed);
  const keys = Array.from({ length }, (_, index) => ({ workspace_id, channel_id, block: state.indexed + index }));
  if (keys.length > 0) await indexSome(db, keys, () => Promise.resolve(true));
  return keys.length > 0;
}
