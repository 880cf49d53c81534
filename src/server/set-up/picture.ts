import { publishChoices } from '../accounts/workspace-row';
import type { Database } from '../db/tables';
import { pictureVersionOf } from '../people/profile';
import type { Commit } from '../sync/commits/commit';

export async function setWorkspacePicture(commit: Commit, dataUrl: string | null): Promise<void> {
  const { db, workspaceId } = commit;
  await db.deleteFrom('workspace_pictures').where('workspace_id', '=', workspaceId).execute();
  if (!dataUrl) return publishChoices(commit, { picture: undefined });
  await db.insertInto('workspace_pictures').values({ workspace_id: workspaceId, data_url: dataUrl }).execute();
  await publishChoices(commit, { picture: `/pictures/${workspaceId}?v=${pictureVersionOf(dataUrl)}` });
}

export async function readWorkspacePicture(db: Database, workspaceId: string): Promise<string | undefined> {
  const pictures = db.selectFrom('workspace_pictures').select('data_url');
  return (await pictures.where('workspace_id', '=', workspaceId).executeTakeFirst())?.data_url;
}
