import { isSameValue } from '@/domain/merging/reconcile';
import type { Database } from '../db/tables';
import type { Services } from '../services';
import { audience } from '../sync/audience';
import type { Commit } from '../sync/commit';
import { commitTo } from '../sync/committer';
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

export async function findFirstWorkspaceId(db: Database): Promise<string | undefined> {
  return (await db.selectFrom('workspaces').select('id').orderBy('created_at').executeTakeFirst())?.id;
}

/** A server that is running has published its configuration only to the workspaces that it found. */
export async function adoptConfiguration(commit: Commit): Promise<void> {
  const { db, workspaceId } = commit;
  const firstId = (await findFirstWorkspaceId(db)) ?? workspaceId;
  const published = await readPublishedRow(db, firstId, 'workspace', firstId);
  if (published) await commit.publish(audience.workspace, { ...published, id: workspaceId });
}
