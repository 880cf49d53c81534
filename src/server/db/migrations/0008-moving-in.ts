import { sql, type Kysely } from 'kysely';

const statements: string[] = [
  `alter table users add column kind text not null default 'person'`,
  `alter table messages add column imported integer not null default 0`,
  `alter table channels add column is_default integer not null default 0`,
  `alter table channels add column importing_until bigint`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
