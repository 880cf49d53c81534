import { sql, type Kysely } from 'kysely';

// None of these names a channel or a position, so they follow their message when a merge moves it.
const statements = [
  `create table kept_wordings (
    workspace_id text not null,
    message_id text not null,
    number integer not null,
    text text not null,
    written_at bigint not null,
    replaced_at bigint not null,
    replacement_arrived_at bigint not null,
    follows_gap integer not null,
    next_version text not null,
    primary key (workspace_id, message_id, number)
  )`,
  `create table kept_deletions (
    workspace_id text not null,
    message_id text not null,
    message text not null,
    deleted_by text not null,
    deleted_at bigint not null,
    arrived_at bigint not null,
    primary key (workspace_id, message_id)
  )`,
  `create table kept_roll_calls (
    workspace_id text not null,
    message_id text not null,
    wording integer not null,
    arrived_at bigint not null,
    replaced_text text,
    primary key (workspace_id, message_id, wording)
  )`,
  `create table kept_answers (
    workspace_id text not null,
    message_id text not null,
    wording integer not null,
    user_id text not null,
    state text not null,
    given_at bigint,
    arrived_at bigint,
    has_left integer not null,
    primary key (workspace_id, message_id, wording, user_id)
  )`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
