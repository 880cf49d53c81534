import type { CodedError } from '@/domain/errors';
import type { OperationResult } from '@/domain/protocol';
import type { OperationRecord } from '../db/tables';
import type { OperationContext } from './handler';

export type FinalResult = Pick<OperationResult, 'seq' | 'error'> & Pick<OperationRecord, 'outcome'>;

export function refusal(error: CodedError, seq: number): FinalResult {
  return {
    outcome: error.code === 'CONFLICT' ? 'CONFLICT' : 'REFUSED',
    seq,
    error: { code: error.code, message: error.message, field: error.field ?? null },
  };
}

export async function findResult({ commit, viewer }: OperationContext, id: string): Promise<FinalResult | undefined> {
  const record = await commit.db
    .selectFrom('operations')
    .select(['outcome', 'seq', 'error'])
    .where('user_id', '=', viewer.userId)
    .where('id', '=', id)
    .executeTakeFirst();
  return record && { ...record, error: record.error ? (JSON.parse(record.error) as FinalResult['error']) : null };
}

/** The first result for an id stands for good. */
export async function recordResult(
  { commit, viewer }: OperationContext,
  id: string,
  result: FinalResult,
): Promise<void> {
  await commit.db
    .insertInto('operations')
    .values({
      workspace_id: viewer.workspaceId,
      user_id: viewer.userId,
      id,
      outcome: result.outcome,
      seq: result.seq,
      error: result.error && JSON.stringify(result.error),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
