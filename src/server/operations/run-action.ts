import { actionSchema, type Action } from '@/domain/actions/action';
import { requireVisibleText } from '@/domain/actions/visible-text';
import { CodedError } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import type { Database } from '../db/tables';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';
import { handle } from './handlers';

/** Stands for every caller of the named mutations, which have no device of their own. */
export const SCRIPT_DEVICE_ID = '00000000-0000-0000-0000-000000000000';

/** The door from a named mutation to its handler. `build` runs inside the transaction. */
export async function runAction(
  services: CoreServices,
  viewer: Viewer,
  build: (db: Database) => Action | Promise<Action>,
): Promise<void> {
  await services.rateLimits.spendOperations(viewer.userId, 1);
  await services.committer
    .commit(viewer.workspaceId, async (commit) => {
      const action = requireVisibleText(parseInput(actionSchema, await build(commit.db)));
      await handle({ commit, viewer, writtenAt: commit.now, deviceName: null }, action);
    })
    .catch((error: unknown) => {
      services.metrics.countOperations(error instanceof CodedError ? 'REFUSED' : 'RETRY', 1);
      throw error;
    });
  services.metrics.countOperations('APPLIED', 1);
}
