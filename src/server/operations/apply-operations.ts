import { SECOND } from '@/domain/primitives/time';
import type { BatchResult } from '@/domain/protocol/operations';
import type { Session } from '../accounts/sessions';
import type { CoreServices } from '../sync/core-services';
import { readHead } from '../sync/feed/head';
import { readBatch, type Operation } from './batch';
import { BatchRun } from './batch-run';
import { skipped } from './operation-log';

/** Well within the 10 s after which an app takes silence for a dead link. */
const TIME_FOR_AN_APPS_BATCH = 2 * SECOND;

/** Costly operations take several commits, and go to the back of the workspace's queue after each. */
export async function runOperations(
  services: CoreServices,
  workspaceId: string,
  operations: Operation[],
  isTimeUp = (): boolean => false,
): Promise<BatchResult> {
  if (operations.length === 0) return { head: await readHead(services.db, workspaceId), results: [] };
  const run = new BatchRun(services, workspaceId, operations);
  const { results } = run;
  await run.answerLeadingRepeats();
  let head = await run.commitNext();
  while (results.length < operations.length && !isTimeUp()) head = await run.commitNext();
  services.metrics.countBatch(operations, results);
  return { head, results };
}

/**
 * An app sends again at once whatever was skipped, so its batch ends when its time is up. A script may not, so its batch
 * runs to the end.
 */
export async function applyOperations(services: CoreServices, viewer: Session, input: unknown): Promise<BatchResult> {
  const { now, rateLimits, turns } = services;
  const beganAt = now();
  const { operations, isFromApp } = await readBatch(viewer, input, turns.pacer(viewer.userId));
  if (operations.length > 0) await rateLimits.spendOperations(viewer.userId, operations.length);

  const isTimeUp = (): boolean => isFromApp && Math.abs(now() - beganAt) >= TIME_FOR_AN_APPS_BATCH;
  const { head, results } = await runOperations(services, viewer.workspaceId, operations, isTimeUp);
  const left = operations.slice(results.length);
  if (left.length > 0) await rateLimits.refundOperations(viewer.userId, left.length);
  return { head, results: [...results, ...left.map(({ id }) => skipped(id))] };
}
