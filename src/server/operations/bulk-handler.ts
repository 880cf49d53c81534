import { isMark, type Action } from '@/domain/actions/action';
import type { Commit } from '../sync/commits/commit';
import type { BulkItem } from '../sync/commits/handler';
import { operationContext, type Operation } from './batch';
import { recordResults } from './operation-log';

export type OperationOf<Of extends Action> = Operation & { action: Of };

export interface BulkHandler<Of extends Action> {
  /** Applies and records all of them as new, or throws. A repeat among them makes it throw too. */
  apply: (commit: Commit, operations: OperationOf<Of>[]) => Promise<void>;
  /** One short message costs 1. */
  costOf: (action: Of) => number;
}

export function bulkHandler<Of extends Action>(
  applyAll: (commit: Commit, items: BulkItem<Of>[]) => Promise<void>,
  costOf: (action: Of) => number,
): BulkHandler<Of> {
  const apply: BulkHandler<Of>['apply'] = async (commit, operations) => {
    const items = operations.map((operation) => ({
      context: operationContext(commit, operation),
      action: operation.action,
    }));
    await applyAll(commit, items);
    const toRecord = operations.filter(({ action }) => !isMark(action));
    const recorded = await recordResults(commit, toRecord, { outcome: 'APPLIED', seq: commit.seq, error: null });
    if (recorded < toRecord.length) throw new Error('One of these operations is a repeat.');
  };
  return { apply, costOf };
}
