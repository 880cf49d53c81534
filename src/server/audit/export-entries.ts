import { sql } from 'kysely';
import type { AuditRecord } from '../db/audit-tables';
import type { Database } from '../db/tables';
import { describeEntry } from './read-entries';
import { hasAuditLog } from './write-entry';

const ENTRIES_PER_READ = 1_000;

function lineOf(entry: AuditRecord): object {
  return { ...describeEntry(entry), at: new Date(entry.created_at).toISOString() };
}

/** The lines of `audit.jsonl`, oldest first. */
export async function* auditLines(db: Database, workspaceId: string): AsyncGenerator<object> {
  if (!(await hasAuditLog(db))) return;
  const all = db.selectFrom('audit_entries').selectAll().where('workspace_id', '=', workspaceId);
  let rest = all;
  for (;;) {
    const entries = await rest.orderBy('created_at').orderBy('id').limit(ENTRIES_PER_READ).execute();
    yield* entries.map(lineOf);
    const last = entries[ENTRIES_PER_READ - 1];
    if (!last) return;
    rest = all.where(sql<boolean>`(created_at, id) > (${last.created_at}, ${last.id})`);
  }
}
