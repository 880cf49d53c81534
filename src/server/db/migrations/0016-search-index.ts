import { PostgresAdapter, sql, type Kysely } from 'kysely';

// The tables begin empty, so the upgrade takes no time. A running server fills them.

const WATCHED = ['text', 'search_text', 'deleted', 'arrived_at', 'channel_id', 'position'];
const HAS_CHANGED = WATCHED.map((column) => `old.${column} is distinct from new.${column}`).join(' or ');

const BLOCK_COLUMNS = `
  workspace_id text not null,
  channel_id text not null,
  block integer not null,
  oldest bigint not null,
  newest bigint not null,
  unique (workspace_id, channel_id, block)`;

/** Triggers see every writer: a merge, an import in another process, and a statement on many messages. */
function noteChange(...rows: ('old' | 'new')[]): string {
  const blocks = rows.map((row) => `select ${row}.workspace_id, ${row}.channel_id, (${row}.position - 1) / 32`);
  return `insert into search_changes ${blocks.join(' union ')};`;
}

// Without a unique key, noting a change never waits for the transaction that is indexing its block.
const shared = [
  `create table search_changes (workspace_id text not null, channel_id text not null, block integer not null)`,
  `create index search_changes_by_block on search_changes (workspace_id, channel_id, block)`,
];

const sqlite = [
  // VACUUM keeps a rowid only if it is declared.
  `create table search_blocks (id integer primary key, ${BLOCK_COLUMNS})`,
  `create virtual table search_grams using fts5 (grams, content = '', contentless_delete = 1, detail = none, tokenize = ascii)`,
  `create trigger search_update after update of ${WATCHED.join()} on messages when ${HAS_CHANGED}
    begin ${noteChange('old', 'new')} end`,
  `create trigger search_delete after delete on messages begin ${noteChange('old')} end`,
];

const postgres = [
  `create table search_blocks (grams integer[] not null, ${BLOCK_COLUMNS})`,
  // Hashes do not compress, and no plan depends on their statistics.
  `alter table search_blocks alter grams set storage external, alter grams set statistics 0`,
  `create index search_grams on search_blocks using gin (grams)`,
  `create function search_update() returns trigger language plpgsql
    as $$ begin ${noteChange('old', 'new')} return null; end $$`,
  `create function search_delete() returns trigger language plpgsql
    as $$ begin ${noteChange('old')} return null; end $$`,
  `create trigger search_update after update of ${WATCHED.join()} on messages
    for each row when (${HAS_CHANGED}) execute function search_update()`,
  `create trigger search_delete after delete on messages for each row execute function search_delete()`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  const own = db.getExecutor().adapter instanceof PostgresAdapter ? postgres : sqlite;
  for (const statement of [...shared, ...own]) await sql.raw(statement).execute(db);
}
