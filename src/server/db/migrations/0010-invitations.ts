import { sql, type Kysely } from 'kysely';

const statements: string[] = [
  `alter table invites add column uses integer not null default 1`,
  `alter table invites add column used integer not null default 0`,
  `alter table invites add column days integer not null default 7`,
  `alter table invites add column label text`,
  `alter table invites add column channel_ids text`,
  `alter table account_links add column created_by text references users (id)`,
  `create index account_links_by_user on account_links (user_id)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
