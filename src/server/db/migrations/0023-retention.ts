import { sql, type Kysely } from 'kysely';

const statements = [
  `alter table channels add column retention text`,
  `alter table channels add column stale integer not null default 0`,
  // Only an expired message is deleted and has content, so it leaves this index.
  `create index messages_by_age on messages (workspace_id, channel_id, arrived_at) where deleted = 0 or content is null`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
