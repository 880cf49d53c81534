import { isSameValue } from '@/domain/merging/reconcile';
import type { RowOf } from '@/domain/rows/row';
import type { Database } from '../db/tables';
import { noteGrowth } from '../people/growth';
import { publish, type Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import { readWorkspaceRow } from '../sync/feed/feed';
import { isLargeWorkspace } from '../sync/feed/large-workspace';
import { ensureParcelKey } from './parcel-key';

/** The server's part of the row, which is the same in every workspace. */
type Configuration = Pick<RowOf<'workspace'>, 'maxFileBytes' | 'pushKey'>;

/** The admins' part, which is stored nowhere else. */
type Choices = Pick<
  RowOf<'workspace'>,
  'name' | 'picture' | 'isSetUp' | 'requiresSecondFactor' | 'keepsRecord' | 'retention'
>;

export async function readWorkspaceName(db: Database, workspaceId: string): Promise<string | undefined> {
  return (await readWorkspaceRow(db, workspaceId))?.name;
}

/** Puts what devices must know of the server's configuration in each feed, so that they know it offline. */
export async function publishConfiguration(services: CoreServices, configuration: Configuration): Promise<void> {
  for (const { id } of await services.db.selectFrom('workspaces').select('id').execute()) {
    await services.committer.commit(id, async (commit) => {
      // It may have grown under an earlier release, or before it had a row.
      await noteGrowth(commit);
      const parcelKey = await ensureParcelKey(commit.db, id);
      const current = { ...configuration, parcelKey, ...((await isLargeWorkspace(commit.db, id)) && { large: true }) };
      const published = await readWorkspaceRow(commit.db, id);
      if (isSameValue(published, { ...published, ...current })) return;
      await publish({ commit }, { row: { ...published, kind: 'workspace', id, ...current } });
    });
  }
}

export async function publishChoices(commit: Commit, choices: Choices): Promise<void> {
  const published = await readWorkspaceRow(commit.db, commit.workspaceId);
  if (!published) throw new Error('The server has not published its configuration to this workspace.');
  await publish({ commit }, { row: { ...published, ...choices } });
}

export async function findFirstWorkspaceId(db: Database): Promise<string | undefined> {
  return (await db.selectFrom('workspaces').select('id').orderBy('created_at').executeTakeFirst())?.id;
}

/** A server that is running has published its configuration only to the workspaces that it found. */
export async function adoptConfiguration(commit: Commit): Promise<void> {
  const { db, workspaceId: id } = commit;
  const published = await readWorkspaceRow(db, (await findFirstWorkspaceId(db)) ?? id);
  if (!published) return;
  const { maxFileBytes, pushKey } = published;
  // The database of an earlier release has no place for a key, and its rows name none.
  const parcelKey = published.parcelKey && (await ensureParcelKey(db, id));
  await publish({ commit }, { row: { kind: 'workspace', id, maxFileBytes, pushKey, parcelKey } });
}
