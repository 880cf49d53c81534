import { sql, type Kysely } from 'kysely';

const statements: string[] = [
  `alter table users add column guest_until bigint`,
  `alter table users add column feed_from bigint`,
  `create index users_by_guest_end on users (guest_until) where guest_until is not null`,
  `alter table invites add column guest_until bigint`,
  `create table channel_authors (
    workspace_id text not null references workspaces (id),
    channel_id text not null,
    read_up_to bigint not null,
    author_ids text not null,
    primary key (workspace_id, channel_id)
  )`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
