import { sql, type Kysely } from 'kysely';

const statements = [
  `create table quotas (
    workspace_id text not null references workspaces (id),
    holder text not null,
    bytes bigint not null,
    primary key (workspace_id, holder)
  )`,
  `alter table files add column claimed_bytes bigint`,
  `create index files_by_workspace on files (workspace_id, id)`,
  `create index files_by_owner on files (owner_id)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
