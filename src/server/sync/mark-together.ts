import { isMark, type MarkAction } from '@/domain/actions/action';
import type { OperationResult } from '@/domain/protocol/operations';
import { applyMarks } from '../channels/marks';
import type { Operation } from './batch';
import type { Commit } from './commit';
import { applied } from './operation-log';

export type MarkOperation = Operation & { action: MarkAction };

export function isMarking(operation: Operation): operation is MarkOperation {
  return 'kind' in operation.action && isMark(operation.action);
}

/** Every reader answers messages with marks, so those of several batches go together. Null if one is refused. */
export async function markTogether(commit: Commit, batches: MarkOperation[][]): Promise<OperationResult[][] | null> {
  const outcome = await commit.attempt(() => applyMarks(commit, batches.flat()));
  if (outcome.status === 'rejected') return null;
  return batches.map((batch) => batch.map(({ id }) => applied(id, commit.seq)));
}
