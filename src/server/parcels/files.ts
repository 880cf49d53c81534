import { cleanFileName, cleanMediaType } from '@/domain/messages/files';
import type { Bytes } from '@/domain/parcels/bytes';
import type { ListedFile } from '@/domain/parcels/files';
import { altered } from '@/domain/parcels/refusals';
import { isAnnouncedByAnother } from '../files/announcing';
import type { FileServices } from '../files/file-services';
import { hashBytes } from '../files/file-store';
import { findFile, updateFile } from '../files/queries';
import { discardFile, fileLock, removeFile } from '../files/sweep';
import { claimRoom, QuotaError } from '../quotas/claim-room';
import type { Viewer } from '../sync/feed/viewer';

/** A late copy of a parcel must not bring back the bytes of a message that has been deleted since. */
async function isWanted({ db, now }: FileServices, { userId }: Viewer, file: ListedFile): Promise<boolean> {
  const known = await findFile(db, file.id, now());
  if (known && (known.owner_id !== userId || known.sha256 !== null)) return false;
  const result = await db
    .selectFrom('operations')
    .select('id')
    .where((operation) => operation.and({ user_id: userId, id: file.deliveryId }))
    .executeTakeFirst();
  return !result && !(await isAnnouncedByAnother(db, file.id, userId));
}

/** The record comes before the bytes, so that a crash leaves nothing unaccounted for. */
async function storeFile(services: FileServices, viewer: Viewer, file: ListedFile, bytes: Buffer): Promise<void> {
  const { db, fileStore, now } = services;
  const { id, size, sha256 } = file;
  await fileStore.requireRoom(size);
  // Its device may have begun to upload it.
  await removeFile(services, id);
  await db
    .insertInto('files')
    .values({
      id,
      workspace_id: viewer.workspaceId,
      owner_id: viewer.userId,
      name: cleanFileName(file.name),
      type: cleanMediaType(file.type),
      size,
      expected_sha256: sha256,
      touched_at: now(),
    })
    .execute();
  try {
    await claimRoom(services, id, size);
    await fileStore.put(id, [bytes]);
    await updateFile(db, id, { sha256 });
  } catch (error) {
    await discardFile(services, id);
    throw error;
  }
}

/**
 * Keeps a parcel's files as finished uploads. No message waits for a file (G13), so one that cannot be kept is left
 * out. Its delivery is then refused as that of a lost upload is, and its device tries again.
 */
export async function storeParcelFiles(
  services: FileServices,
  viewer: Viewer,
  files: ListedFile[],
  allBytes: Bytes,
): Promise<void> {
  if (files.reduce((sum, { size }) => sum + size, 0) !== allBytes.length) throw altered();
  let end = 0;
  for (const file of files) {
    const bytes = Buffer.from(allBytes.subarray(end, (end += file.size)));
    if (file.size > services.maxFileBytes || (await hashBytes([bytes])) !== file.sha256) continue;
    await services.locks
      .during(fileLock(file.id), async () => {
        if (await isWanted(services, viewer, file)) await storeFile(services, viewer, file, bytes);
      })
      .catch((error: unknown) => {
        if (!(error instanceof QuotaError)) services.log.error({ err: error }, 'A file in a parcel was not stored');
      });
  }
}
