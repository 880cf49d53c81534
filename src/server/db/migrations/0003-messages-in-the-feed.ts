import { PostgresAdapter, sql, type Kysely } from 'kysely';

/** A message is no longer copied into `changes`: the feed reads it from its own row, by its sequence. */
function moveMessages(find: 'strpos' | 'instr'): string[] {
  // Read as text, since PostgreSQL refuses some escapes that JSON allows. Inside a string, these quotes are escaped.
  const label = '"operationId":"';
  const rest = `substr(data, ${find}(data, '${label}') + ${label.length})`;
  return [
    `alter table messages add column operation_id text`,
    `update messages set operation_id = substr(${rest}, 1, ${find}(${rest}, '"') - 1)
      from changes
      where changes.workspace_id = messages.workspace_id and changes.seq = messages.seq and ${find}(data, '${label}') > 0`,
    `create index messages_by_seq on messages (workspace_id, seq)`,

    // Dropping the table frees its space at once, which deleting most of its rows would not.
    `create table kept_changes as select * from changes where kind <> 'message'`,
    `drop table changes`,
    `create table changes (
      workspace_id text not null references workspaces (id),
      seq bigint not null,
      audience text not null,
      kind text not null check (kind <> 'message'),
      row_id text not null,
      data text not null,
      ended_at bigint,
      primary key (workspace_id, seq)
    )`,
    `insert into changes select * from kept_changes`,
    `drop table kept_changes`,
    `create unique index changes_by_row on changes (workspace_id, kind, audience, row_id)`,
    `create index changes_by_end on changes (workspace_id, ended_at) where ended_at is not null`,
  ];
}

// A result's workspace is that of its user, so one reference is enough. SQLite also stops storing its key twice.
const lightenOperations = {
  postgres: [`alter table operations drop constraint operations_workspace_id_fkey`],
  sqlite: [
    `alter table operations rename to old_operations`,
    `create table operations (
      workspace_id text not null,
      user_id text not null references users (id),
      id text not null,
      outcome text not null,
      seq bigint not null,
      error text,
      primary key (user_id, id)
    ) without rowid`,
    `insert into operations select * from old_operations`,
    `drop table old_operations`,
  ],
};

export async function up(db: Kysely<unknown>): Promise<void> {
  const statements =
    db.getExecutor().adapter instanceof PostgresAdapter
      ? [...moveMessages('strpos'), ...lightenOperations.postgres, 'analyze messages, changes']
      : [...moveMessages('instr'), ...lightenOperations.sqlite];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
