import { sql, type Kysely } from 'kysely';

const statements: string[] = [
  `alter table users add column kind text not null default 'person'`,
  `alter table messages add column imported integer not null default 0`,
  `alter table channels add column is_default integer not null default 0`,
  `alter table channels add column importing_until bigint`,
  `create table merges (
    user_id text primary key references users (id),
    workspace_id text not null references workspaces (id),
    into_id text not null references users (id),
    progress text
  )`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
