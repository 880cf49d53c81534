import { sql, type Kysely } from 'kysely';

const statements = [
  `create table identities (
    user_id text primary key,
    workspace_id text not null,
    issuer text not null,
    subject text not null,
    linked_at bigint not null,
    unique (issuer, subject)
  )`,
  `create table identity_requests (user_id text primary key, workspace_id text not null, state text not null unique)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
