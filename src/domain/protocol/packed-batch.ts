import * as z from 'zod/mini';
import type { ActionOf } from '../actions/action';
import { headSchema, operationResultSchema, type OperationResult, type SentOperation } from './operations';

// Installed apps send and ask for these forms, so they can only be added to.

/** A new message of text alone, as most operations are. A null channel is that of the one before. */
type PackedSend = [id: string, writtenAt: number, channelId: string | null, messageId: string, text: string];

type PackedApplied = [id: string, seq: number];

type Packable = Pick<SentOperation, 'action' | 'dependsOn' | 'patient'>;

/** Its action, if the packed form says all that the operation does. */
export function plainSendOf({ action, dependsOn, patient }: Packable): ActionOf<'sendMessage'> | undefined {
  if (action.kind !== 'sendMessage' || patient || dependsOn.length > 0) return undefined;
  return !(action.replyToId ?? action.participants) && action.attachments.length === 0 ? action : undefined;
}

/** Browsers do not compress what they send, and a short message is mostly the names of its fields. */
export function packOperations(operations: SentOperation[]): (PackedSend | SentOperation)[] {
  let previousChannelId: string | undefined;
  return operations.map((operation) => {
    const action = plainSendOf(operation);
    if (!action) return operation;
    const channelId = action.channelId === previousChannelId ? null : action.channelId;
    previousChannelId = action.channelId;
    return [operation.id, operation.writtenAt, channelId, action.messageId, action.text];
  });
}

/** Checks nothing: the result is validated like operations that were never packed. */
export function unpackOperations(packed: unknown[]): unknown[] {
  let channelId: unknown;
  return packed.map((operation) => {
    if (!Array.isArray(operation)) return operation;
    const [id, writtenAt, ownChannelId, messageId, text] = operation as unknown[];
    channelId = ownChannelId ?? channelId;
    const action = { kind: 'sendMessage', channelId, messageId, text, replyToId: null };
    return { id, writtenAt, action };
  });
}

export function packResults(results: OperationResult[]): (PackedApplied | OperationResult)[] {
  return results.map((result) => (result.outcome === 'APPLIED' ? [result.id, result.seq] : result));
}

const appliedSchema = z.pipe(
  z.custom<PackedApplied>(
    (packed) => Array.isArray(packed) && typeof packed[0] === 'string' && Number.isFinite(packed[1]),
  ),
  z.transform(([id, seq]): OperationResult => ({ id, outcome: 'APPLIED', seq, error: null, conflict: null })),
);

export const packedBatchResultSchema = z.object({
  head: headSchema,
  results: z.array(z.union([appliedSchema, operationResultSchema])),
});
