import type { Generated } from 'kysely';
import type { KeyedKind } from '@/domain/rows/row';
import type { Flag } from './flag';

export interface OperationRecord {
  workspace_id: string;
  user_id: string;
  id: string;
  outcome: 'APPLIED' | 'REFUSED' | 'CONFLICT';
  seq: number;
  error: string | null;
}

export interface FeedTables {
  workspaces: {
    id: string;
    seq: number;
    commit_id: string;
    pruned_seq: Generated<number>;
    large: Generated<Flag>;
    created_at: number;
  };
  commits: { workspace_id: string; id: string; created_at: number };
  changes: {
    workspace_id: string;
    seq: number;
    audience: string;
    /** For a removal, that of the row which it has replaced. */
    kind: KeyedKind;
    row_id: string;
    data: string;
    /** Set for a removal or a row that has ended, which is pruned in time. */
    ended_at: number | null;
    /** Set for a row that is dropped at this time, with no removal. */
    lapses_at?: number | null;
    /** While this equals `seq`, the row has had only minor changes since `major_seq`. */
    minor_seq?: number | null;
    major_seq?: number | null;
    /** While this equals `seq`, the last of those is left out for a lean reader. */
    on_request_seq?: number | null;
  };
  operations: OperationRecord;
}
