import { isMark, laneOf, type Action } from '@/domain/actions/action';
import type { Head, OperationResult } from '@/domain/protocol/operations';
import { CodedError } from '@/domain/validation/errors';
import { ChannelIsImporting } from '../messages/import-lease';
import type { Commit } from '../sync/commits/commit';
import type { Bulk } from '../sync/commits/committer';
import type { CoreServices } from '../sync/core-services';
import { operationContext, type Operation } from './batch';
import type { OperationOf } from './bulk-handler';
import { entryOf, handle } from './handlers';
import { applied, findResults, recordResults, refusal, skipped, type FinalResult } from './operation-log';

/** A bulk attempt cannot be interrupted, so this is what a commit has time for. */
const MAX_BULK_COST = 1_000;
/** A run that ends before its batch does takes a commit of its own, which fewer operations than this are not worth. */
const MIN_BULK_RUN = 20;
/** After a bulk attempt has failed, so many operations go one by one. Otherwise each commit could fail at it again. */
const ONE_BY_ONE_AFTER_FAILURE = 100;

function isWellFormed(operation: Operation | undefined): operation is OperationOf<Action> {
  return operation !== undefined && !(operation.action instanceof CodedError);
}

/** Another device may yet offer that message, channel or membership again. */
function aimsAtSomethingMissing({ error }: FinalResult): boolean {
  return error?.code === 'NOT_FOUND'
    ? ['messageId', 'replyToId', 'threadId', 'channelId'].includes(error.field ?? '')
    : error?.field === 'membership';
}

/** A reply whose quote or root is gone comes back without it, and must keep its order (G3). */
function willBeSentAgain({ outcome, error }: OperationResult): boolean {
  if (outcome === 'RETRY' || outcome === 'SKIPPED') return true;
  return error?.code === 'NOT_FOUND' && (error.field === 'replyToId' || error.field === 'threadId');
}

/**
 * Takes a batch through as many commits as it needs. A result is recorded with its effect, so a repeat changes nothing
 * (G2). If a commit fails, the run is of no more use.
 */
export class BatchRun {
  /** Of the batch's first operations, in order. */
  readonly results: OperationResult[] = [];
  readonly #notApplied = new Set<string>();
  readonly #stalledLanes = new Set<string>();
  #noBulkUntil = 0;

  constructor(
    private readonly services: CoreServices,
    private readonly workspaceId: string,
    private readonly operations: Operation[],
  ) {}

  /** A batch that is sent again, or right behind another, begins with repeats. A bulk attempt would fail at those. */
  async answerLeadingRepeats(): Promise<void> {
    const { operations, services } = this;
    if (operations.length < MIN_BULK_RUN || (await findResults(services, operations.slice(0, 1))).size === 0) return;
    const recorded = await findResults(services, operations);
    for (const operation of operations) {
      const result = recorded.get(operation);
      if (result?.outcome !== 'APPLIED') return;
      this.results.push(applied(operation.id, result.seq));
    }
  }

  /** Applies what one commit has time for, and one operation at least: in bulk if that succeeds, or else one by one. */
  async commitNext(): Promise<Head> {
    const bulk = this.#nextBulk();
    const oneByOne = async (commit: Commit, isOutOfTime: () => boolean): Promise<void> => {
      if (bulk) this.#noBulkUntil = this.results.length + ONE_BY_ONE_AFTER_FAILURE;
      for (let next = this.#next(); next; next = isOutOfTime() ? undefined : this.#next())
        this.#note(next, this.#isHeldUp(next) ? skipped(next.id) : await this.#applyOnce(commit, next));
    };
    return (await this.services.committer.commit(this.workspaceId, oneByOne, bulk)).head;
  }

  #next(): Operation | undefined {
    return this.operations[this.results.length];
  }

  /** The next operations, as far as they have one bulk handler and nothing holds them up. */
  #nextBulk(): Bulk<OperationOf<Action>, void> | undefined {
    const rest = this.operations.slice(this.results.length);
    const handler = isWellFormed(rest[0]) && entryOf(rest[0].action).bulk;
    if (!handler || this.results.length < this.#noBulkUntil) return undefined;
    const items: OperationOf<Action>[] = [];
    let cost = 0;
    for (const operation of rest) {
      if (!isWellFormed(operation) || entryOf(operation.action).bulk !== handler || this.#isHeldUp(operation)) break;
      const costWithIt = cost + handler.costOf(operation.action);
      if (costWithIt > MAX_BULK_COST) break;
      cost = costWithIt;
      items.push(operation);
    }
    if (items.length < Math.min(rest.length, MIN_BULK_RUN)) return undefined;
    const onApplied = ({ seq }: Commit): void => void this.results.push(...items.map(({ id }) => applied(id, seq)));
    return { items, cost, apply: handler.apply, onApplied };
  }

  #note({ action }: Operation, result: OperationResult): void {
    if (result.outcome !== 'APPLIED') this.#notApplied.add(result.id);
    if (willBeSentAgain(result) && 'kind' in action) this.#stalledLanes.add(laneOf(action));
    this.results.push(result);
  }

  async #applyOnce(commit: Commit, operation: Operation): Promise<OperationResult> {
    const { id, action, waitsForTarget } = operation;
    const context = operationContext(commit, operation);
    // Not recorded: a later release may understand it, and until then a repeat is refused alike.
    if (action instanceof CodedError) return { id, ...refusal(action, commit.seq), conflict: null };

    // A mark only moves forward, so a repeat is harmless.
    const toRecord = isMark(action) ? [] : [operation];
    let result = (await findResults(commit, toRecord)).get(operation);
    if (!result) {
      const outcome = await commit.attempt(async () => {
        await handle(context, action);
        await recordResults(commit, toRecord, applied(id, commit.seq));
      });
      if (outcome.status === 'fulfilled') return applied(id, commit.seq);
      if (!(outcome.reason instanceof CodedError)) {
        this.services.log.error({ err: outcome.reason, operationId: id }, 'An operation failed');
        const { error } = refusal(new CodedError('INTERNAL', 'refusal.notApplied'), 0);
        return { ...skipped(id), outcome: 'RETRY', error };
      }
      result = refusal(outcome.reason, commit.seq);
      const isAwaited = waitsForTarget && !isMark(action) && aimsAtSomethingMissing(result);
      if (isAwaited || outcome.reason instanceof ChannelIsImporting)
        return { id, ...result, outcome: 'SKIPPED', conflict: null };
      await recordResults(commit, toRecord, result);
    }
    const serverSide = result.outcome === 'CONFLICT' ? await entryOf(action).readServerSide?.(context, action) : null;
    return { id, ...result, conflict: serverSide ? { ...serverSide, localChangedAt: context.writtenAt } : null };
  }

  #isHeldUp({ action, dependsOn }: Operation): boolean {
    if (this.#notApplied.size === 0) return false;
    return (
      dependsOn.some((id) => this.#notApplied.has(id)) || ('kind' in action && this.#stalledLanes.has(laneOf(action)))
    );
  }
}
