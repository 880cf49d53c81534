import { isMark } from '@/domain/actions';
import { CodedError } from '@/domain/errors';
import { laneOf } from '@/domain/lanes';
import type { BatchResult, OperationResult } from '@/domain/protocol';
import type { Services, Viewer } from '../services';
import { readBatch, type Operation } from './batch';
import type { Commit } from './commit';
import { commitTo, type Shortcut } from './committer';
import { operationContext } from './handler';
import { serverSideOf, handle } from './handlers';
import { readHead } from './head';
import { isMarking, markTogether } from './mark-together';
import { applied, findResults, recordResults, refusal, type FinalResult } from './operation-log';
import { isSend, sendTogether, type SendOperation } from './send-together';

const SMALL_BATCH = 10;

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
  readonly #results: OperationResult[] = [];
  readonly #notApplied = new Set<string>();
  readonly #stalledLanes = new Set<string>();

  constructor(
    private readonly services: Services,
    private readonly commit: Commit,
  ) {}

  async apply(operations: Operation[]): Promise<OperationResult[]> {
    const sends: SendOperation[] = [];
    for (const [index, operation] of operations.entries()) {
      if (!isSend(operation)) await this.#applyOne(operation);
      else if (sends.push(operation) && !isSend(operations[index + 1])) await this.#applySends(sends.splice(0));
    }
    return this.#results;
  }

  async #applySends(sends: SendOperation[]): Promise<void> {
    const mayGoTogether = !sends.some((send) => this.#isHeldUp(send));
    const results = mayGoTogether && (await sendTogether(this.commit, [sends]));
    if (results) this.#results.push(...results.flat());
    else for (const send of sends) await this.#applyOne(send);
  }

  async #applyOne(operation: Operation): Promise<void> {
    const result = this.#isHeldUp(operation) ? unanswered(operation.id, 'SKIPPED') : await this.#applyOnce(operation);
    if (result.outcome !== 'APPLIED') this.#notApplied.add(operation.id);
    if (willBeSentAgain(result) && 'kind' in operation.action) this.#stalledLanes.add(laneOf(operation.action));
    this.#results.push(result);
  }

  async #applyOnce(operation: Operation): Promise<OperationResult> {
    const { id, action, patient } = operation;
    const { commit } = this;
    const context = operationContext(commit, operation);
    // Not recorded: a later release may understand it, and until then a repeat is refused alike.
    if (action instanceof CodedError) return { id, ...refusal(action, commit.seq), conflict: null };

    // A mark only moves forward, so a repeat is harmless.
    const toRecord = isMark(action) ? [] : [operation];
    let result = (await findResults(commit, toRecord)).get(operation);
    if (!result) {
      commit.operationId = id;
      const outcome = await commit.attempt(async () => {
        await handle(context, action);
        await recordResults(commit, toRecord, applied(id, commit.seq));
      });
      if (outcome.status === 'fulfilled') return applied(id, commit.seq);
      if (!(outcome.reason instanceof CodedError)) {
        this.services.log.error({ err: outcome.reason, operationId: id }, 'An operation failed');
        return unanswered(id, 'RETRY');
      }
      result = refusal(outcome.reason, commit.seq);
      if (patient && !isMark(action) && aimsAtSomethingMissing(result))
        return { id, ...result, outcome: 'SKIPPED', conflict: null };
      await recordResults(commit, toRecord, result);
    }
    const serverSide = result.outcome === 'CONFLICT' ? await serverSideOf(context, action) : null;
    return { id, ...result, conflict: serverSide && { ...serverSide, localChangedAt: context.writtenAt } };
  }

  #isHeldUp({ action, dependsOn }: Operation): boolean {
    if (this.#notApplied.size === 0) return false;
    return (
      dependsOn.some((id) => this.#notApplied.has(id)) || ('kind' in action && this.#stalledLanes.has(laneOf(action)))
    );
  }
}

function shortcutFor(operations: Operation[]): Shortcut<Operation[], OperationResult[]> | undefined {
  const isSmall = operations.length <= SMALL_BATCH;
  if (operations.every(isSend)) return { part: operations, isSmall, together: sendTogether };
  return operations.every(isMarking) ? { part: operations, isSmall, together: markTogether } : undefined;
}

export async function applyOperations(services: Services, viewer: Viewer, input: unknown): Promise<BatchResult> {
  const operations = readBatch(viewer, input);
  if (operations.length === 0) return { head: await readHead(services.db, viewer.workspaceId), results: [] };
  await services.rateLimits.spendOperations(viewer.userId, operations.length);

  const { head, result: results } = await commitTo(
    services,
    viewer.workspaceId,
    (commit) => new BatchRun(services, commit).apply(operations),
    shortcutFor(operations),
  );
  services.metrics.countBatch(operations, results);
  return { head, results };
}
