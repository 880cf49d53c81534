import { PostgresAdapter, sql, type Kysely } from 'kysely';

const statements: string[] = [
  `create table workspace_deletions (workspace_id text primary key)`,
  `create table deleted_accounts (id_hash text primary key)`,
  `create table audit_entries (
    workspace_id text not null,
    created_at bigint not null,
    id text not null,
    kind text not null,
    actor_id text,
    person_id text,
    channel_id text,
    address text,
    details text not null,
    primary key (workspace_id, created_at, id)
  )`,
  `create index audit_by_kind on audit_entries (workspace_id, kind, created_at, id)`,
  `create index audit_by_actor on audit_entries (actor_id, kind, created_at, id) where actor_id is not null`,
  `create index audit_by_person on audit_entries (person_id, kind, created_at, id) where person_id is not null`,
];

const REFUSAL = `'The audit log is append-only.'`;
const KEPT = 'workspace_id, created_at, id, kind, actor_id, person_id, channel_id, details';
const IS_NOT_BEING_DELETED = `not exists (select 1 from workspace_deletions where workspace_id = old.workspace_id)`;

const sqliteGuards: string[] = [
  `create trigger audit_keeps_fields before update of ${KEPT} on audit_entries
    begin select raise(abort, ${REFUSAL}); end`,
  `create trigger audit_keeps_address before update of address on audit_entries when new.address is not null
    begin select raise(abort, ${REFUSAL}); end`,
  `create trigger audit_keeps_entries before delete on audit_entries when ${IS_NOT_BEING_DELETED}
    begin select raise(abort, ${REFUSAL}); end`,
];

const postgresGuards: string[] = [
  `create or replace function audit_refuse() returns trigger language plpgsql as $$
    begin
      if tg_op <> 'DELETE' then raise exception ${REFUSAL}; end if;
      if ${IS_NOT_BEING_DELETED} then raise exception ${REFUSAL}; end if;
      return old;
    end $$`,
  `create trigger audit_keeps_fields before update of ${KEPT} on audit_entries
    for each row execute function audit_refuse()`,
  `create trigger audit_keeps_address before update of address on audit_entries
    for each row when (new.address is not null) execute function audit_refuse()`,
  `create trigger audit_keeps_entries before delete on audit_entries for each row execute function audit_refuse()`,
];

/** An entry can lose its address, when a person is erased, and can go with its workspace. Nothing else changes it. */
export async function up(db: Kysely<unknown>): Promise<void> {
  const guards = db.getExecutor().adapter instanceof PostgresAdapter ? postgresGuards : sqliteGuards;
  for (const statement of [...statements, ...guards]) await sql.raw(statement).execute(db);
}
