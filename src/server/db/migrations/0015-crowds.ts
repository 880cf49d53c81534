import { sql, type Kysely } from 'kysely';

const statements = [
  `alter table changes add column on_request_seq bigint`,
  `alter table messages add column major_seq bigint`,
  `alter table channels add column crowded integer not null default 0`,
  `alter table memberships add column seen_position integer not null default 0`,
  `alter table workspaces add column large integer not null default 0`,
  `create index memberships_by_channel on memberships (workspace_id, channel_id, active)`,
  `create index users_by_role on users (workspace_id, role)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
