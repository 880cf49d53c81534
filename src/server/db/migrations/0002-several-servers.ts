import { sql, type Kysely } from 'kysely';

const statements = [
  `create table attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  )`,
  `create index sessions_by_user on sessions (user_id)`,
  `create index users_by_workspace on users (workspace_id)`,
  `create index push_subscriptions_by_workspace on push_subscriptions (workspace_id)`,
  `create index commits_by_age on commits (workspace_id, created_at)`,
  `drop index changes_by_end`,
  `create index changes_by_end on changes (workspace_id, ended_at) where ended_at is not null`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
