import { generateWorkspaceKey, type WorkspaceKey } from '@/domain/parcels/sealing';
import type { Database } from '../db/tables';

export function findParcelKey(db: Database, workspaceId: string): Promise<WorkspaceKey | undefined> {
  return db
    .selectFrom('parcel_keys')
    .select(['public_key as publicKey', 'private_key as privateKey'])
    .where('workspace_id', '=', workspaceId)
    .executeTakeFirst();
}

/** Returns the public half. Call it in a commit, so that two servers do not each make one. */
export async function ensureParcelKey(db: Database, workspaceId: string): Promise<string> {
  const found = await findParcelKey(db, workspaceId);
  if (found) return found.publicKey;
  const { publicKey, privateKey } = await generateWorkspaceKey();
  await db
    .insertInto('parcel_keys')
    .values({ workspace_id: workspaceId, public_key: publicKey, private_key: privateKey })
    .execute();
  return publicKey;
}
