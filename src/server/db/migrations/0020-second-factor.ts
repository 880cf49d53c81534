import { sql, type Kysely } from 'kysely';

const statements = [
  `create table second_factors (
    user_id text primary key references users (id),
    workspace_id text not null,
    secret text not null,
    last_step bigint not null
  )`,
  `create table recovery_codes (
    user_id text not null references users (id),
    workspace_id text not null,
    code_hash text not null,
    primary key (user_id, code_hash)
  )`,
  `create table challenges (
    holder_hash text primary key,
    workspace_id text not null,
    user_id text not null references users (id),
    method text,
    password_mark text not null,
    salt text not null,
    new_secret text,
    answer_hash text,
    expires_at bigint not null
  )`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
