import { v7 as uuidv7 } from 'uuid';
import { limits } from '@/domain/validation/limits';
import { enroll } from '@/server/accounts/enroll';
import type { CoreServices } from '@/server/sync/core-services';

/** Adds people who never sign in, to the workspace and so to `general`. By default, enough to make a crowd. */
export async function addCrowd({ committer }: CoreServices, workspaceId: string, count: number = limits.crowd + 1) {
  const ids = Array.from({ length: count }, () => uuidv7());
  await committer.commit(workspaceId, async (commit) => {
    for (const [index, id] of ids.entries())
      await enroll(commit, {
        id,
        email: id,
        name: `Sample person ${index + 1}`,
        password_hash: 'none',
        role: 'member',
      });
  });
  return ids;
}
