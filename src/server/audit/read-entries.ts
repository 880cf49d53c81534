import { sql } from 'kysely';
import type { AuditKind } from '@/domain/audit/kinds';
import { auditKinds } from '@/domain/audit/topics';
import type { AuditRecord } from '../db/audit-tables';
import { isPostgres } from '../db/dialects';
import type { Database } from '../db/tables';

const PAGE_SIZE = 50;

export interface AuditFilter {
  kinds?: AuditKind[] | null;
  personId?: string | null;
  from?: number | null;
  to?: number | null;
  before?: [time: number, id: string] | null;
}

interface DescribedEntry {
  id: string;
  at: number;
  kind: AuditRecord['kind'];
  actorId: string | null;
  personId: string | null;
  channelId: string | null;
  address: string | null;
  details: unknown;
}

/** As the API and exports name its fields. */
export function describeEntry(entry: AuditRecord): DescribedEntry {
  return {
    id: entry.id,
    at: entry.created_at,
    kind: entry.kind,
    actorId: entry.actor_id,
    personId: entry.person_id,
    channelId: entry.channel_id,
    address: entry.address,
    details: JSON.parse(entry.details) as unknown,
  };
}

/** Each is one range of an index, already in order. So a page costs the same however long the log or rare the match. */
function rangesOf(workspaceId: string, { kinds, personId }: AuditFilter): Partial<AuditRecord>[] {
  if (!kinds && !personId) return [{ workspace_id: workspaceId }];
  const owners = personId ? [{ actor_id: personId }, { person_id: personId }] : [{ workspace_id: workspaceId }];
  return [...new Set(kinds ?? auditKinds)].flatMap((kind) => owners.map((owner) => ({ ...owner, kind })));
}

/** One page, newest first. */
export async function readEntries(
  db: Database,
  workspaceId: string,
  filter: AuditFilter,
): Promise<{ entries: AuditRecord[]; hasMore: boolean }> {
  const { from, to, before } = filter;
  // One upper bound, since a database seeks by only one. No id is below the empty one.
  const [time, id] = before && before[0] < (to ?? Infinity) ? before : [to ?? Number.MAX_SAFE_INTEGER, ''];
  const newest = sql`order by created_at desc, id desc limit ${sql.lit(PAGE_SIZE + 1)}`;
  const reads = rangesOf(workspaceId, filter).map((range) => {
    const equalities = Object.entries(range).map(([column, value]) => sql`${sql.ref(column)} = ${value}`);
    // SQLite would prefer the primary key, and read the whole log for a rare kind.
    const hint = sql.raw(range.workspace_id && range.kind && !isPostgres(db) ? 'indexed by audit_by_kind' : '');
    return sql`select * from (select * from audit_entries ${hint} where ${sql.join(equalities, sql` and `)}
      and created_at >= ${from ?? 0} and (created_at, id) < (${time}, ${id}) ${newest}) as part`;
  });
  if (reads.length === 0) return { entries: [], hasMore: false };
  const { rows } = await sql<AuditRecord>`select distinct * from (${sql.join(reads, sql` union all `)}) as found
    where workspace_id = ${workspaceId} ${newest}`.execute(db);
  return { entries: rows.slice(0, PAGE_SIZE), hasMore: rows.length > PAGE_SIZE };
}
