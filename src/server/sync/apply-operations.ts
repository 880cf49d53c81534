import * as z from 'zod/mini';
import { actionSchema, isMark, type Action } from '@/domain/actions';
import { CodedError } from '@/domain/errors';
import { idSchema, nameSchema, parseInput } from '@/domain/fields';
import { laneOf } from '@/domain/lanes';
import { limits } from '@/domain/limits';
import type { BatchResult, OperationResult } from '@/domain/protocol';
import type { Services, Viewer } from '../services';
import { commitTo } from './commit';
import type { OperationContext } from './handler';
import { describeServerSide, handle } from './handlers';
import { readHead } from './head';
import { findResult, recordResult, refusal, type FinalResult } from './operation-log';

const operationSchema = z.object({
  id: idSchema,
  writtenAt: z.number(),
  dependsOn: z.array(z.string()),
  action: z.unknown(),
  patient: z.boolean(),
});

const batchSchema = z.object({
  operations: z
    .array(operationSchema)
    .check(z.maxLength(limits.batchOperations, `A batch can hold at most ${limits.batchOperations} operations.`)),
  sentAt: z.number(),
  deviceName: z.catch(z.nullable(nameSchema), null),
});

function readAction(input: unknown): Action | CodedError {
  try {
    return parseInput(actionSchema, input);
  } catch (error) {
    if (error instanceof CodedError) return error;
    throw error;
  }
}

async function attempt(context: OperationContext, action: Action): Promise<FinalResult> {
  const { commit } = context;
  try {
    await commit.atomically(() => handle(context, action));
    return { outcome: 'APPLIED', seq: commit.seq, error: null };
  } catch (error) {
    if (error instanceof CodedError) return refusal(error, commit.seq);
    throw error;
  }
}

/** Another device may yet offer that message, channel or membership again. */
function aimsAtSomethingMissing({ error }: FinalResult): boolean {
  return error?.code === 'NOT_FOUND'
    ? ['messageId', 'replyToId', 'channelId'].includes(error.field ?? '')
    : error?.field === 'membership';
}

/** The result is recorded in the transaction that applies it, so a repeat changes nothing (G2). */
async function applyOnce(
  context: OperationContext,
  { id, patient }: z.infer<typeof operationSchema>,
  action: Action | CodedError,
): Promise<OperationResult> {
  if (action instanceof CodedError) {
    // Not recorded: a later release may understand it, and until then a repeat is refused alike.
    return { id, ...refusal(action, context.commit.seq), conflict: null };
  }
  context.commit.operationId = id;
  if (isMark(action)) return { id, ...(await attempt(context, action)), conflict: null };

  let result = await findResult(context, id);
  if (!result) {
    result = await attempt(context, action);
    if (patient && aimsAtSomethingMissing(result)) return { id, ...result, outcome: 'SKIPPED', conflict: null };
    await recordResult(context, id, result);
  }
  const serverSide = result.outcome === 'CONFLICT' ? await describeServerSide(context, action) : null;
  return { id, ...result, conflict: serverSide && { ...serverSide, localChangedAt: context.writtenAt } };
}

function unanswered(id: string, outcome: 'RETRY' | 'SKIPPED'): OperationResult {
  const error = { code: 'INTERNAL', message: 'The server could not apply this change.', field: null };
  return { id, outcome, seq: 0, error: outcome === 'RETRY' ? error : null, conflict: null };
}

/** A reply whose quote is gone comes back without it, and must keep its place (G3). */
function willBeSentAgain({ outcome, error }: OperationResult): boolean {
  return outcome === 'RETRY' || outcome === 'SKIPPED' || (error?.code === 'NOT_FOUND' && error.field === 'replyToId');
}

export async function applyOperations(services: Services, viewer: Viewer, input: unknown): Promise<BatchResult> {
  const { operations, sentAt, deviceName } = parseInput(batchSchema, input);
  if (operations.length === 0) return { head: await readHead(services.db, viewer.workspaceId), results: [] };
  await services.rateLimits.spendOperations(viewer.userId, operations.length);

  const { head, result: results } = await commitTo(services, viewer.workspaceId, async (commit) => {
    const answers: OperationResult[] = [];
    const notApplied = new Set<string>();
    const stalledLanes = new Set<string>();

    for (const operation of operations) {
      const { id, dependsOn } = operation;
      const action = readAction(operation.action);
      const lane = action instanceof CodedError ? id : laneOf(action);
      // Only the age is taken from the device, so a wrong clock there cancels out.
      const age = Math.min(commit.now, Math.max(0, Math.round(sentAt - operation.writtenAt)));
      const context = { commit, viewer, deviceName, writtenAt: commit.now - age };

      const answer =
        stalledLanes.has(lane) || dependsOn.some((dependency) => notApplied.has(dependency))
          ? unanswered(id, 'SKIPPED')
          : await applyOnce(context, operation, action).catch((error: unknown) => {
              services.log.error({ err: error, operationId: id }, 'An operation failed');
              return unanswered(id, 'RETRY');
            });

      if (answer.outcome !== 'APPLIED') notApplied.add(id);
      if (willBeSentAgain(answer)) stalledLanes.add(lane);
      answers.push(answer);
    }
    return answers;
  });
  return { head, results };
}
