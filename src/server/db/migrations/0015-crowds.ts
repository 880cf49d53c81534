import { sql, type Kysely } from 'kysely';

const statements = [
  `alter table changes add column on_request_seq bigint`,
  `alter table messages add column major_seq bigint`,
  `alter table channels add column crowded integer not null default 0`,
  `alter table memberships add column seen_position integer not null default 0`,
  `alter table workspaces add column large integer not null default 0`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
