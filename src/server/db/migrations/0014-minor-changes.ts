import { sql, type Kysely } from 'kysely';

const statements = [
  `alter table changes add column minor_seq bigint`,
  `alter table changes add column major_seq bigint`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
