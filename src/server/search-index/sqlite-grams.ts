import { sql } from 'kysely';
import type { Database } from '../db/tables';
import type { Block, GramStore } from './gram-store';

const BLOCKS_PER_READ = 5_000;
const PAGES_PER_MERGE = 100;

/** FTS5, with each gram as a word, under the id of its block. */
export const sqliteGrams: GramStore = {
  // SQLite has one server, and one writer at a time.
  lock: () => Promise.resolve(),

  async write(transaction, blocks) {
    const documents: [id: number, words: string][] = [];
    for (const { workspace_id, channel_id, block, oldest, newest, grams } of blocks) {
      const { rows } = await sql<{ id: number }>`
        insert into search_blocks (workspace_id, channel_id, block, oldest, newest)
        values (${workspace_id}, ${channel_id}, ${block}, ${oldest}, ${newest})
        on conflict (workspace_id, channel_id, block) do update set oldest = excluded.oldest, newest = excluded.newest
        returning id`.execute(transaction);
      for (const { id } of rows) documents.push([id, grams.join(' ')]);
    }
    // FTS5 begins a new segment for each statement, and wherever the ids fall.
    documents.sort(([first], [second]) => first - second);
    await sql`insert or replace into search_grams (rowid, grams)
      select value ->> 0, value ->> 1 from json_each(${JSON.stringify(documents)})`.execute(transaction);
  },

  async find(db, lists, pace) {
    const query = lists.map((grams) => `(${grams.join(' AND ')})`).join(' OR ');
    const found: (Block & { id: number })[] = [];
    for (;;) {
      await pace();
      // The driver binds a number as a float, which FTS5 would not seek by.
      const { rows } = await sql<Block & { id: number }>`
        select id, workspace_id, channel_id, block, oldest, newest
        from search_grams cross join search_blocks on id = search_grams.rowid
        where search_grams match ${query} and search_grams.rowid > cast(${found.at(-1)?.id ?? 0} as integer)
        order by search_grams.rowid limit ${sql.lit(BLOCKS_PER_READ)}`.execute(db);
      found.push(...rows);
      if (rows.length < BLOCKS_PER_READ) return found;
    }
  },
};

/** One step of merging all segments into one. Returns whether there was anything to do. */
export function mergeSegments(db: Database, isFirstStep: boolean): Promise<boolean> {
  // FTS5 takes a negative number to begin, and tells of its work only through the count of changed rows.
  const pages = sql.lit(isFirstStep ? -PAGES_PER_MERGE : PAGES_PER_MERGE);
  return db.connection().execute(async (connection) => {
    const countChanges = async (): Promise<number> =>
      (await sql<{ count: number }>`select total_changes() as count`.execute(connection)).rows[0]?.count ?? 0;
    const before = await countChanges();
    await sql`insert into search_grams (search_grams, rank) values ('merge', ${pages})`.execute(connection);
    return (await countChanges()) - before > 1;
  });
}
