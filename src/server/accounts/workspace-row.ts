import { isSameValue } from '@/domain/reconcile';
import type { Services } from '../services';
import { audience } from '../sync/audience';
import { commitTo } from '../sync/commit';
import { readPublishedRow } from '../sync/feed';

/** Puts what devices must know of the server's configuration in each feed, so that they know it offline. */
export async function publishConfiguration(services: Services): Promise<void> {
  const configuration = { maxFileBytes: services.maxFileBytes, pushKey: services.push.publicKey };
  for (const { id } of await services.db.selectFrom('workspaces').select('id').execute()) {
    await commitTo(services, id, async (commit) => {
      const published = await readPublishedRow(commit.db, id, 'workspace', id);
      if (isSameValue(published, { ...published, ...configuration })) return;
      await commit.publish(audience.workspace, { kind: 'workspace', id, ...configuration });
    });
  }
}
