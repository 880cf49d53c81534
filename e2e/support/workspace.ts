import { createInvite } from '@/server/accounts/invites';
import { createWorkspace } from '@/server/accounts/workspaces';
import { closingAfter, reachDatabase } from '@/server/db/open';
import type { ServerProcess } from '../../test/support/server-process';

/** Does what `waypost create-workspace` does, without the second that starting it takes. Returns the owner's invitation. */
export function addWorkspace({ dataDir }: ServerProcess) {
  return closingAfter(reachDatabase({ dataDir }), async (db) => {
    const services = { db, now: Date.now };
    return createInvite(services, { workspaceId: await createWorkspace(services), role: 'owner', createdBy: null });
  });
}
