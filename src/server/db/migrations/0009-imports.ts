import { sql, type Kysely } from 'kysely';

const statements: string[] = [
  `alter table channels add column importing_after integer`,
  `create index channels_being_imported on channels (importing_until) where importing_until is not null`,
  // An import can name tens of thousands of files that it could not bring, and each upload reads this index.
  `drop index messages_with_announced`,
  `create index messages_with_announced on messages (arrived_at) where announced is not null and imported = 0`,
  `create table import_people (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    user_id text not null references users (id),
    primary key (workspace_id, source_key)
  )`,
  `create table import_channels (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    channel_id text not null,
    primary key (workspace_id, source_key)
  )`,
  `create table import_locks (
    workspace_id text primary key references workspaces (id),
    run_id text not null,
    host text not null,
    pid integer not null,
    held_until bigint not null
  )`,
  `create table import_jobs (
    id text primary key,
    workspace_id text not null references workspaces (id),
    created_by text not null,
    created_at bigint not null,
    kind text not null,
    file_name text not null,
    state text not null,
    choices text not null,
    done integer not null,
    total integer,
    error text,
    chat text,
    report text,
    has_written integer not null,
    run_id text,
    claimed_until bigint
  )`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
