import type { OperationResult } from '@/domain/protocol/operations';
import type { CodedError } from '@/domain/validation/errors';
import { isOneOf } from '../db/dialects';
import { insertRows } from '../db/insert-rows';
import type { OperationRecord } from '../db/tables';
import { inEnglish } from '../language/wording';
import type { Commit } from '../sync/commits/commit';
import type { Operation } from './batch';

export type FinalResult = Pick<OperationResult, 'seq' | 'error'> & Pick<OperationRecord, 'outcome'>;

export function applied(id: string, seq: number): OperationResult & FinalResult {
  return { id, outcome: 'APPLIED', seq, error: null, conflict: null };
}

/** Not attempted, and not to blame. */
export function skipped(id: string): OperationResult {
  return { id, outcome: 'SKIPPED', seq: 0, error: null, conflict: null };
}

export function refusal(error: CodedError, seq: number): FinalResult {
  return {
    outcome: error.code === 'CONFLICT' ? 'CONFLICT' : 'REFUSED',
    seq,
    error: { code: error.code, message: inEnglish(error.phrase), field: error.field ?? null, ...error.phrase },
  };
}

/** Takes operations whose ids differ. An id counts only for the account that used it. */
export async function findResults(
  { db }: Pick<Commit, 'db'>,
  operations: Operation[],
): Promise<Map<Operation, FinalResult>> {
  const results = new Map<Operation, FinalResult>();
  if (operations.length === 0) return results;
  const byId = new Map(operations.map((operation) => [operation.id, operation]));
  const records = await db
    .selectFrom('operations')
    .select(['user_id', 'id', 'outcome', 'seq', 'error'])
    .where(isOneOf(db, 'user_id', [...new Set(operations.map(({ viewer }) => viewer.userId))]))
    .where(isOneOf(db, 'id', [...byId.keys()]))
    .execute();
  for (const { user_id, id, outcome, seq, error } of records) {
    const operation = byId.get(id);
    if (operation?.viewer.userId === user_id)
      results.set(operation, { outcome, seq, error: error ? (JSON.parse(error) as FinalResult['error']) : null });
  }
  return results;
}

/** The first result for an id stands for good. Returns how many of these had none. */
export function recordResults(
  { db, workspaceId }: Commit,
  operations: Pick<Operation, 'id' | 'viewer'>[],
  { outcome, seq, error }: FinalResult,
): Promise<number> {
  const records = operations.map(({ id, viewer }) => ({
    workspace_id: workspaceId,
    user_id: viewer.userId,
    id,
    outcome,
    seq,
    error: error && JSON.stringify(error),
  }));
  return insertRows(db, 'operations', records, 'on conflict do nothing');
}
