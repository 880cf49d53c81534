import { isMark, type Action } from '@/domain/actions';
import { CodedError } from '@/domain/errors';
import { laneOf } from '@/domain/lanes';
import type { BatchResult, OperationResult } from '@/domain/protocol';
import { sendMessages } from '../messages/send';
import type { Services, Viewer } from '../services';
import { readBatch, type Operation } from './batch';
import { commitTo } from './committer';
import type { OperationContext } from './handler';
import { describeServerSide, handle } from './handlers';
import { readHead } from './head';
import { findResults, recordResults, refusal, type FinalResult } from './operation-log';

type SendOperation = Operation & { action: Extract<Action, { kind: 'sendMessage' }> };

function isSend(operation: Operation | undefined): operation is SendOperation {
  return operation !== undefined && 'kind' in operation.action && operation.action.kind === 'sendMessage';
}

/** Another device may yet offer that message, channel or membership again. */
function aimsAtSomethingMissing({ error }: FinalResult): boolean {
  return error?.code === 'NOT_FOUND'
    ? ['messageId', 'replyToId', 'channelId'].includes(error.field ?? '')
    : error?.field === 'membership';
}

function unanswered(id: string, outcome: 'RETRY' | 'SKIPPED'): OperationResult {
  const error = { code: 'INTERNAL', message: 'The server could not apply this change.', field: null };
  return { id, outcome, seq: 0, error: outcome === 'RETRY' ? error : null, conflict: null };
}

/** A reply whose quote is gone comes back without it, and must keep its place (G3). */
function willBeSentAgain({ outcome, error }: OperationResult): boolean {
  return outcome === 'RETRY' || outcome === 'SKIPPED' || (error?.code === 'NOT_FOUND' && error.field === 'replyToId');
}

/** One batch on its way through a commit. A result is recorded with its effect, so a repeat changes nothing (G2). */
class BatchRun {
  readonly results: OperationResult[] = [];
  readonly #notApplied = new Set<string>();
  readonly #stalledLanes = new Set<string>();

  constructor(
    private readonly services: Services,
    private readonly context: OperationContext,
  ) {}

  async apply(operations: Operation[]): Promise<void> {
    let sends: SendOperation[] = [];
    for (const [index, operation] of operations.entries()) {
      if (!isSend(operation)) await this.#applyOne(operation);
      else if (sends.push(operation) && !isSend(operations[index + 1])) {
        if (sends.length === 1 || !(await this.#sendTogether(sends)))
          for (const send of sends) await this.#applyOne(send);
        sends = [];
      }
    }
  }

  /** A backlog is mostly messages that all go well. If one does not, nothing is done, and this returns false. */
  async #sendTogether(sends: SendOperation[]): Promise<boolean> {
    const { context } = this;
    const ids = sends.map(({ id }) => id);
    if (sends.some((send) => this.#isHeldUp(send)) || new Set(ids).size < ids.length) return false;
    const earlier = await findResults(context, ids);
    if ([...earlier.values()].some(({ outcome }) => outcome !== 'APPLIED')) return false;

    const fresh = sends.filter(({ id }) => !earlier.has(id));
    const outcome = await context.commit.attempt(async () => {
      await sendMessages(
        context,
        fresh.map(({ id, action, age }) => ({ operationId: id, action, writtenAt: this.#timeOf(age) })),
      );
      return recordResults(
        context,
        fresh.map(({ id }) => id),
        this.#applied(),
      );
    });
    if (outcome.status === 'rejected') return false;
    for (const id of ids)
      this.results.push({
        id,
        outcome: 'APPLIED',
        seq: (earlier.get(id) ?? context.commit).seq,
        error: null,
        conflict: null,
      });
    return true;
  }

  async #applyOne(operation: Operation): Promise<void> {
    const result = this.#isHeldUp(operation) ? unanswered(operation.id, 'SKIPPED') : await this.#applyOnce(operation);
    if (result.outcome !== 'APPLIED') this.#notApplied.add(operation.id);
    if (willBeSentAgain(result) && 'kind' in operation.action) this.#stalledLanes.add(laneOf(operation.action));
    this.results.push(result);
  }

  async #applyOnce({ id, action, patient, age }: Operation): Promise<OperationResult> {
    const context = { ...this.context, writtenAt: this.#timeOf(age) };
    const { commit } = context;
    // Not recorded: a later release may understand it, and until then a repeat is refused alike.
    if (action instanceof CodedError) return { id, ...refusal(action, commit.seq), conflict: null };

    // A mark only moves forward, so a repeat is harmless.
    const idsToRecord = isMark(action) ? [] : [id];
    let result = (await findResults(context, idsToRecord)).get(id);
    if (!result) {
      commit.operationId = id;
      const outcome = await commit.attempt(async () => {
        await handle(context, action);
        await recordResults(context, idsToRecord, this.#applied());
      });
      if (outcome.status === 'fulfilled') return { id, ...this.#applied(), conflict: null };
      if (!(outcome.reason instanceof CodedError)) {
        this.services.log.error({ err: outcome.reason, operationId: id }, 'An operation failed');
        return unanswered(id, 'RETRY');
      }
      result = refusal(outcome.reason, commit.seq);
      if (patient && !isMark(action) && aimsAtSomethingMissing(result))
        return { id, ...result, outcome: 'SKIPPED', conflict: null };
      await recordResults(context, idsToRecord, result);
    }
    const serverSide = result.outcome === 'CONFLICT' ? await describeServerSide(context, action) : null;
    return { id, ...result, conflict: serverSide && { ...serverSide, localChangedAt: context.writtenAt } };
  }

  #isHeldUp({ action, dependsOn }: Operation): boolean {
    if (this.#notApplied.size === 0) return false;
    return (
      dependsOn.some((id) => this.#notApplied.has(id)) || ('kind' in action && this.#stalledLanes.has(laneOf(action)))
    );
  }

  #applied(): FinalResult {
    return { outcome: 'APPLIED', seq: this.context.commit.seq, error: null };
  }

  #timeOf(age: number): number {
    return Math.max(0, this.context.commit.now - age);
  }
}

export async function applyOperations(services: Services, viewer: Viewer, input: unknown): Promise<BatchResult> {
  const { operations, deviceName } = readBatch(input);
  if (operations.length === 0) return { head: await readHead(services.db, viewer.workspaceId), results: [] };
  await services.rateLimits.spendOperations(viewer.userId, operations.length);

  const { head, result: results } = await commitTo(services, viewer.workspaceId, async (commit) => {
    const run = new BatchRun(services, { commit, viewer, deviceName, writtenAt: commit.now });
    await run.apply(operations);
    return run.results;
  });
  services.metrics.countBatch(operations, results);
  return { head, results };
}
