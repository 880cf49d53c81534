import { sql, type Kysely } from 'kysely';

// Neither database rewrites a row for these columns, so only the indexes have to pass over their tables.
const statements = [
  `alter table messages add column announced text`,
  `create index messages_with_announced on messages (arrived_at) where announced is not null`,
  `alter table messages add column needs_acknowledgement integer not null default 0`,
  `alter table messages add column urgent integer not null default 0`,
  `alter table messages add column wording integer`,
  `alter table messages add column reminded_at bigint`,
  `alter table messages add column ticks text`,
  `alter table messages add column document_id text`,
  `alter table messages add column revision_number integer`,
  `alter table messages add column replaced_by text`,
  `create unique index messages_by_document on messages (workspace_id, document_id, revision_number)
    where document_id is not null`,
  `alter table channels add column rules text`,
  `alter table changes add column lapses_at bigint`,
  `create index changes_by_lapse on changes (workspace_id, lapses_at) where lapses_at is not null`,
  `create table wordings (
    workspace_id text not null,
    message_id text not null,
    wording integer not null,
    channel_id text not null,
    position integer not null,
    thread_id text,
    author_id text not null references users (id),
    needs_acknowledgement integer not null,
    urgent integer not null,
    arrived_at bigint not null,
    asked_at bigint not null,
    repeats_left integer not null,
    replaced_text text,
    primary key (workspace_id, message_id, wording),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  )`,
  `create index wordings_by_channel on wordings (workspace_id, channel_id, position)`,
  `create index wordings_to_repeat on wordings (asked_at) where repeats_left > 0`,
  `create table answers (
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
  `create table holdings (
    workspace_id text not null,
    message_id text not null,
    user_id text not null references users (id),
    device_id text not null,
    session_id text not null,
    channel_id text not null,
    pinned_by text not null,
    since bigint not null,
    primary key (workspace_id, message_id, user_id, device_id)
  )`,
  `create index holdings_by_holder on holdings (user_id, channel_id)`,
  `create index holdings_by_pinner on holdings (pinned_by, channel_id)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
