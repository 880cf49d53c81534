import type { ActionOf } from '@/domain/actions';
import type { OperationResult } from '@/domain/protocol';
import { sendMessages } from '../messages/send';
import type { Operation } from './batch';
import type { Commit } from './commit';
import { operationContext } from './handler';
import { findResults, recordResults } from './operation-log';

export type SendOperation = Operation & { action: ActionOf<'sendMessage'> };

export function isSend(operation: Operation | undefined): operation is SendOperation {
  return operation !== undefined && 'kind' in operation.action && operation.action.kind === 'sendMessage';
}

/**
 * Most writes are messages that all go well, so those of one batch or several are tried with a few statements for all.
 * If one does not go well, nothing is done, and this returns null.
 */
export async function sendTogether(commit: Commit, batches: SendOperation[][]): Promise<OperationResult[][] | null> {
  const sends = batches.flat();
  if (new Set(sends.map(({ id }) => id)).size < sends.length) return null;
  const earlier = await findResults(commit, sends);
  if ([...earlier.values()].some(({ outcome }) => outcome !== 'APPLIED')) return null;

  const fresh = sends.filter((send) => !earlier.has(send));
  const outcome = await commit.attempt(async () => {
    await sendMessages(
      commit,
      fresh.map((send) => ({ context: operationContext(commit, send), action: send.action, operationId: send.id })),
    );
    await recordResults(commit, fresh, { outcome: 'APPLIED', seq: commit.seq, error: null });
  });
  if (outcome.status === 'rejected') return null;
  return batches.map((batch) =>
    batch.map((send) => ({
      id: send.id,
      outcome: 'APPLIED',
      seq: (earlier.get(send) ?? commit).seq,
      error: null,
      conflict: null,
    })),
  );
}
