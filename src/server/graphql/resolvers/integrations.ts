import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';
import type { RequestContext } from '../../http/context';
import type { Commit } from '../../sync/commits/commit';
import type { Viewer } from '../../sync/feed/viewer';
import { requireAdmin } from './admin-rights';

/** The id that a caller may propose for something new, which makes its request safe to repeat. */
export const proposedIdSchema = z.pipe(
  z.nullish(z.uuid('The id must be a UUID.')),
  z.transform((id) => id ?? uuidv7()),
);

export async function commitAsAdmin<Result>(
  context: RequestContext,
  work: (commit: Commit, admin: Viewer) => Promise<Result>,
): Promise<Result> {
  const admin = await requireAdmin(context);
  const { committer, rateLimits } = context.services;
  await rateLimits.spendOperations(admin.userId, 1);
  return (await committer.commit(admin.workspaceId, (commit) => work(commit, admin))).result;
}
