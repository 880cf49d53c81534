import { sql } from 'kysely';
import { v7 as uuidv7 } from 'uuid';
import type { AuditEvent } from '@/domain/audit/kinds';
import { HOUR } from '@/domain/primitives/time';
import type { AuditRecord } from '../db/audit-tables';
import { isPostgres } from '../db/dialects';
import { insertRows } from '../db/insert-rows';
import type { Database } from '../db/tables';

const FAILURES_AN_HOUR = 10;

/** Where and when it happens. A `Commit` is one. */
export interface AuditPlace {
  db: Database;
  workspaceId: string;
  now: number;
}

export type NewEntry = AuditEvent & {
  /** Null for the operator's commands, the server itself, and someone who is not signed in. */
  actorId: string | null;
  /** Whom it was done to. */
  personId?: string | null;
  channelId?: string | null;
  /** Where a sign-in came from. */
  address?: string | null;
};

/** By adapter, which a database shares with its transactions. */
const knownToHaveLog = new WeakSet<object>();

/** Commands run on the databases of earlier releases too, which have none. */
export async function hasAuditLog(db: Database): Promise<boolean> {
  const { adapter } = db.getExecutor();
  if (knownToHaveLog.has(adapter)) return true;
  const query = isPostgres(db)
    ? sql`select 1 where to_regclass('audit_entries') is not null`
    : sql`select 1 from sqlite_master where name = 'audit_entries'`;
  const isThere = (await query.execute(db)).rows.length > 0;
  if (isThere) knownToHaveLog.add(adapter);
  return isThere;
}

/** Appends to the audit log. Give it the transaction that makes the change, so that both happen or neither. */
export async function audit({ db, workspaceId, now }: AuditPlace, entries: NewEntry | NewEntry[]): Promise<void> {
  const records = [entries].flat().map(({ kind, actorId, personId, channelId, address, ...details }): AuditRecord => ({
    workspace_id: workspaceId,
    created_at: now,
    id: uuidv7(),
    kind,
    actor_id: actorId,
    person_id: personId ?? null,
    channel_id: channelId ?? null,
    address: address ?? null,
    details: JSON.stringify(details),
  }));
  if (records.length > 0 && (await hasAuditLog(db))) await insertRows(db, 'audit_entries', records);
}

/** Anyone can fail to sign in, so only an account's first failures of an hour are kept. */
export async function auditFailedSignIn(
  place: AuditPlace,
  failure: Pick<Extract<NewEntry, { kind: 'signInFailed' }>, 'method' | 'address'> & { personId: string },
): Promise<void> {
  const recent = await place.db
    .selectFrom('audit_entries')
    .select('id')
    .where((row) => row.and({ person_id: failure.personId, kind: 'signInFailed' }))
    .where('created_at', '>', place.now - HOUR)
    .limit(FAILURES_AN_HOUR)
    .execute();
  if (recent.length < FAILURES_AN_HOUR) await audit(place, { kind: 'signInFailed', actorId: null, ...failure });
}
