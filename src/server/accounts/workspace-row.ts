import { isSameValue } from '@/domain/merging/reconcile';
import type { RowOf } from '@/domain/rows/row';
import type { Database } from '../db/tables';
import { publish, type Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import { readPublishedRow } from '../sync/feed/feed';

/** Puts what devices must know of the server's configuration in each feed, so that they know it offline. */
export async function publishConfiguration(
  services: CoreServices,
  configuration: Omit<RowOf<'workspace'>, 'kind' | 'id' | 'seq'>,
): Promise<void> {
  for (const { id } of await services.db.selectFrom('workspaces').select('id').execute()) {
    await services.committer.commit(id, async (commit) => {
      const published = await readPublishedRow(commit.db, id, 'workspace', id);
      if (isSameValue(published, { ...published, ...configuration })) return;
      await publish({ commit }, { row: { kind: 'workspace', id, ...configuration } });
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
  if (published) await publish({ commit }, { row: { ...published, id: workspaceId } });
}
