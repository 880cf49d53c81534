import { sql, type Kysely } from 'kysely';

// Neither database rewrites a row for these columns, so only the index has to pass over the messages.
const statements = [
  `alter table messages add column thread_id text`,
  `alter table messages add column reply_number integer`,
  `alter table messages add column also_in_channel integer not null default 0`,
  `alter table messages add column thread text`,
  `alter table messages add column mentions text`,
  `create unique index messages_by_thread on messages (workspace_id, thread_id, reply_number) where thread_id is not null`,
  `alter table memberships add column silent integer not null default 0`,
  `alter table memberships add column favourite integer not null default 0`,
  `alter table users add column time_zone text`,
  `create table follows (
    workspace_id text not null,
    thread_id text not null,
    user_id text not null references users (id),
    channel_id text not null,
    root_position integer not null,
    following integer not null,
    read_number integer not null,
    unread text not null,
    primary key (workspace_id, thread_id, user_id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  )`,
  `create index follows_by_member on follows (user_id, channel_id)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
