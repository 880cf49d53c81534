import type { CodedError } from '@/domain/errors';
import type { OperationResult } from '@/domain/protocol';
import { inChunks } from '../db/chunks';
import { insertRows } from '../db/insert-rows';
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

export async function findResults(
  { commit, viewer }: OperationContext,
  ids: string[],
): Promise<Map<string, FinalResult>> {
  const results = new Map<string, FinalResult>();
  for (const chunk of inChunks(ids)) {
    const records = await commit.db
      .selectFrom('operations')
      .select(['id', 'outcome', 'seq', 'error'])
      .where('user_id', '=', viewer.userId)
      .where('id', 'in', chunk)
      .execute();
    for (const { id, outcome, seq, error } of records)
      results.set(id, { outcome, seq, error: error ? (JSON.parse(error) as FinalResult['error']) : null });
  }
  return results;
}

/** The first result for an id stands for good. */
export async function recordResults(
  { commit, viewer }: OperationContext,
  ids: string[],
  { outcome, seq, error }: FinalResult,
): Promise<void> {
  const { workspaceId: workspace_id, userId: user_id } = viewer;
  const records = ids.map((id) => ({ workspace_id, user_id, id, outcome, seq, error: error && JSON.stringify(error) }));
  await insertRows(commit.db, 'operations', records, 'on conflict do nothing');
}
