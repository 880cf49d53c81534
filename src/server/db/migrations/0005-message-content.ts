import { sql, type Kysely } from 'kysely';

/** Structured content, as JSON, beside the text that stands in for it. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`alter table messages add column content text`.execute(db);
}
