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
  /** Has a row only inside the transaction that deletes a workspace, which lets its entries go. */
  workspace_deletions: { workspace_id: string };
  deleted_accounts: { id_hash: string };
}
