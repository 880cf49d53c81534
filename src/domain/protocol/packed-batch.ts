import * as z from 'zod/mini';
import type { ActionOf } from '../actions/action';
import { hasDefaults } from '../primitives/deep-equal';
import { headSchema, operationResultSchema, type OperationResult, type SentOperation } from './operations';

// Installed apps send and ask for these forms, so they can only be added to.

/** A new message of text alone, as most operations are. A null channel is that of the one before. */
type PackedSend = [id: string, writtenAt: number, channelId: string | null, messageId: string, text: string];

type PackedApplied = [id: string, seq: number];

type Send = ActionOf<'sendMessage'>;

const packedKeys = ['kind', 'channelId', 'messageId', 'text'] as const;
const packedOf = { operation: new Set(['id', 'writtenAt', 'action']), action: new Set(packedKeys) };
/** The other fields of a send of text alone. */
export const plainSend: Omit<Send, (typeof packedKeys)[number]> = { replyToId: null, attachments: [] };

/** Returns the send action if packing would lose nothing. */
export function plainSendOf(operation: Omit<SentOperation, 'id' | 'writtenAt'>): Send | undefined {
  const { action } = operation;
  const isPlain =
    action.kind === 'sendMessage' &&
    hasDefaults(action, plainSend, packedOf.action) &&
    hasDefaults(operation, { dependsOn: [], patient: false }, packedOf.operation);
  return isPlain ? action : undefined;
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
    const action = { kind: 'sendMessage', channelId, messageId, text, ...plainSend };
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
