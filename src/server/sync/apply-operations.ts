import { SECOND } from '@/domain/primitives/time';
import type { BatchResult, OperationResult } from '@/domain/protocol/operations';
import type { Services, Viewer } from '../services';
import { readBatch, type Operation } from './batch';
import { BatchRun, type Progress } from './batch-run';
import { commitTo, type Committed, type Shortcut } from './committer';
import { readHead } from './head';
import { isMarking, markTogether } from './mark-together';
import { skipped } from './operation-log';
import { costOfSends, leadingSends, sendTogether } from './send-together';

/** Well within the 10 s after which an app takes silence for a dead link. */
const TIME_FOR_AN_APPS_BATCH = 2 * SECOND;

function asProgress(results: OperationResult[][] | null): Progress[] | null {
  return results && results.map((ofOneBatch) => ({ results: ofOneBatch, singlyUntil: 0 }));
}

type Together = Shortcut<never, Progress>['together'];
const allSends: Together = async (commit, batches) => asProgress(await sendTogether(commit, batches));
const allMarks: Together = async (commit, batches) => asProgress(await markTogether(commit, batches));

function shortcutFor(operations: Operation[]): Shortcut<Operation[], Progress> | undefined {
  const sends = leadingSends(operations, 0);
  if (sends.length === operations.length) return { part: sends, cost: costOfSends(sends), together: allSends };
  return operations.every(isMarking) ? { part: operations, cost: operations.length, together: allMarks } : undefined;
}

/**
 * A costly batch takes several commits, and goes to the back of the workspace's queue after each. An app sends again at
 * once whatever was skipped, so its batch ends when its time is up. A script may not, so its batch runs to the end.
 */
export async function applyOperations(services: Services, viewer: Viewer, input: unknown): Promise<BatchResult> {
  const { db, metrics, now, rateLimits, turns } = services;
  const beganAt = now();
  const { operations, isFromApp } = await readBatch(viewer, input, turns.pacer(viewer.userId));
  if (operations.length === 0) return { head: await readHead(db, viewer.workspaceId), results: [] };
  await rateLimits.spendOperations(viewer.userId, operations.length);

  const goOnFrom = (progress: Progress, shortcut?: Shortcut<Operation[], Progress>): Promise<Committed<Progress>> =>
    commitTo(
      services,
      viewer.workspaceId,
      (commit, isOutOfTime) => new BatchRun(services, commit, operations, progress).apply(isOutOfTime),
      shortcut,
    );
  const goesOn = ({ results }: Progress): boolean =>
    results.length < operations.length &&
    !(isFromApp && results.length > 0 && Math.abs(now() - beganAt) >= TIME_FOR_AN_APPS_BATCH);

  let last = await goOnFrom({ results: [], singlyUntil: 0 }, shortcutFor(operations));
  while (goesOn(last.result)) last = await goOnFrom(last.result);

  const { results } = last.result;
  metrics.countBatch(operations, results);
  const left = operations.slice(results.length);
  if (left.length > 0) await rateLimits.refundOperations(viewer.userId, left.length);
  return { head: last.head, results: [...results, ...left.map(({ id }) => skipped(id))] };
}
