import { sql, type Kysely } from 'kysely';

const statements = [
  `create table parcel_keys (
    workspace_id text primary key,
    public_key text not null,
    private_key text not null
  )`,
  `create table device_keys (
    id text primary key,
    session_id text not null unique references sessions (id) on delete cascade,
    workspace_id text not null,
    public_key text not null
  )`,
  `create table choices (
    workspace_id text not null,
    subject text not null,
    user_id text not null,
    session_id text,
    written_at bigint not null,
    primary key (workspace_id, subject)
  )`,
  // The accounts on a shared device have one endpoint. SQLite drops a constraint only with its table.
  `create table earlier_push_subscriptions as select * from push_subscriptions`,
  `drop table push_subscriptions`,
  `create table push_subscriptions (
    session_id text primary key references sessions (id) on delete cascade,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    endpoint text not null,
    p256dh text not null,
    auth text not null,
    time_zone text not null
  )`,
  `insert into push_subscriptions select * from earlier_push_subscriptions`,
  `drop table earlier_push_subscriptions`,
  `create index push_subscriptions_by_workspace on push_subscriptions (workspace_id)`,
  `create index push_subscriptions_by_endpoint on push_subscriptions (endpoint)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
