import { sql } from 'kysely';
import type { Block, GramStore } from './gram-store';

const arrayOf = (grams: number[]): string => `{${grams.join()}}`;

/** The built-in GIN index on an array, which needs no extension and depends on no locale. */
export const postgresGrams: GramStore = {
  // The lock that picks the indexing process goes with its connection, perhaps in the middle of a step.
  async lock(transaction) {
    await sql`select pg_advisory_xact_lock(hashtextextended('search index', 0))`.execute(transaction);
  },

  async write(transaction, blocks) {
    for (const { workspace_id, channel_id, block, oldest, newest, grams } of blocks)
      await sql`insert into search_blocks (workspace_id, channel_id, block, oldest, newest, grams)
        values (${workspace_id}, ${channel_id}, ${block}, ${oldest}, ${newest}, ${arrayOf(grams)})
        on conflict (workspace_id, channel_id, block)
        do update set oldest = excluded.oldest, newest = excluded.newest, grams = excluded.grams`.execute(transaction);
  },

  find(db, lists) {
    const holds = lists.map((grams) => sql`grams @> ${arrayOf(grams)}`);
    return db.transaction().execute(async (transaction) => {
      // The planner does not count the arrays, which lie outside the table, and so takes reading them all for cheap.
      await sql`set local enable_seqscan = off`.execute(transaction);
      const { rows } = await sql<Block>`select workspace_id, channel_id, block, oldest, newest from search_blocks
        where ${sql.join(holds, sql` or `)}`.execute(transaction);
      return rows;
    });
  },
};
