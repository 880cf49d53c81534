import type { AuditKind } from '@/domain/audit/kinds';

export interface AuditRecord {
  workspace_id: string;
  created_at: number;
  id: string;
  kind: AuditKind;
  /** Null for the operator's commands, the server itself, and someone who is not signed in. */
  actor_id: string | null;
  person_id: string | null;
  channel_id: string | null;
  address: string | null;
  /** JSON. */
  details: string;
}

export interface AuditTables {
  audit_entries: AuditRecord;
  /** Workspaces whose deletion has begun. Only their entries can be deleted. */
  workspace_deletions: { workspace_id: string };
}
