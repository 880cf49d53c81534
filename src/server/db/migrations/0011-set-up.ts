import { sql, type Kysely } from 'kysely';

const statements: string[] = [
  `create table workspace_pictures (workspace_id text primary key references workspaces (id), data_url text not null)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
