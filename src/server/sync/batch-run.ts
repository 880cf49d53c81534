import { isMark, laneOf } from '@/domain/actions/action';
import type { OperationResult } from '@/domain/protocol/operations';
import { CodedError } from '@/domain/validation/errors';
import type { Services } from '../services';
import type { Operation } from './batch';
import type { Commit } from './commit';
import { operationContext } from './handler';
import { serverSideOf, handle } from './handlers';
import { applied, findResults, recordResults, refusal, skipped, type FinalResult } from './operation-log';
import { leadingSends, sendTogether, type SendOperation } from './send-together';

/** How far a batch has come. */
export interface Progress {
  /** Of its first operations, in order. */
  results: OperationResult[];
  /** Messages before this index have been tried together in vain, so they go one by one. */
  singlyUntil: number;
}

/** Another device may yet offer that message, channel or membership again. */
function aimsAtSomethingMissing({ error }: FinalResult): boolean {
  return error?.code === 'NOT_FOUND'
    ? ['messageId', 'replyToId', 'channelId'].includes(error.field ?? '')
    : error?.field === 'membership';
}

/** A reply whose quote is gone comes back without it, and must keep its place (G3). */
function willBeSentAgain({ outcome, error }: OperationResult): boolean {
  return outcome === 'RETRY' || outcome === 'SKIPPED' || (error?.code === 'NOT_FOUND' && error.field === 'replyToId');
}

/**
 * As much of a batch as one commit has time for. A result is recorded with its effect, so a repeat changes nothing (G2).
 * It leaves the progress that it was given as it is, since the commit may yet be undone.
 */
export class BatchRun {
  readonly #results: OperationResult[] = [];
  readonly #notApplied = new Set<string>();
  readonly #stalledLanes = new Set<string>();
  #singlyUntil: number;

  constructor(
    private readonly services: Services,
    private readonly commit: Commit,
    private readonly operations: Operation[],
    earlier: Progress,
  ) {
    this.#singlyUntil = earlier.singlyUntil;
    for (const result of earlier.results) this.#note(result);
  }

  /** Takes one step at least, so that a batch always gets on. */
  async apply(isOutOfTime: () => boolean): Promise<Progress> {
    for (let next = this.#next(); next; next = isOutOfTime() ? undefined : this.#next()) {
      const sends = this.#results.length < this.#singlyUntil ? [] : leadingSends(this.operations, this.#results.length);
      if (sends.length > 0) await this.#applyTogether(sends);
      else this.#note(this.#isHeldUp(next) ? skipped(next.id) : await this.#applyOnce(next));
    }
    return { results: this.#results, singlyUntil: this.#singlyUntil };
  }

  #next(): Operation | undefined {
    return this.operations[this.#results.length];
  }

  /** Takes the result of the next operation. */
  #note(result: OperationResult): void {
    const action = this.#next()?.action;
    if (result.outcome !== 'APPLIED') this.#notApplied.add(result.id);
    if (willBeSentAgain(result) && action && 'kind' in action) this.#stalledLanes.add(laneOf(action));
    this.#results.push(result);
  }

  async #applyTogether(sends: SendOperation[]): Promise<void> {
    const results = !sends.some((send) => this.#isHeldUp(send)) && (await sendTogether(this.commit, [sends]));
    if (results) this.#results.push(...results.flat());
    else this.#singlyUntil = this.#results.length + sends.length;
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
        const error = { code: 'INTERNAL', message: 'The server could not apply this change.', field: null };
        return { ...skipped(id), outcome: 'RETRY', error };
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
