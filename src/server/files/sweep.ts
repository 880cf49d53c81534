import type { FileServices } from './file-services';
import { StoreUnavailable } from './file-store';
import { UNUSED_FILE_LIFE, updateFile } from './queries';

/** Held while a file's record is made, verified or swept. */
export function fileLock(id: string): string {
  return `file ${id}`;
}

/** Bytes go before the record, so that a crash in between leaves nothing unaccounted for. */
export async function removeFile({ db, fileStore }: Pick<FileServices, 'db' | 'fileStore'>, id: string): Promise<void> {
  await fileStore.remove(id);
  await db.deleteFrom('files').where('id', '=', id).execute();
}

/** What is left to remove while the store is down keeps its record, for the clean-up of every hour. */
function leaveForLater({ log }: FileServices): (error: unknown) => void {
  return (error) => {
    if (!(error instanceof StoreUnavailable)) throw error;
    log.warn({ err: error }, 'Files that are no longer needed will be removed later');
  };
}

/** For a file that nothing uses. It is out of reach at once, even if its bytes cannot go yet. */
export async function discardFile(services: FileServices, id: string): Promise<void> {
  await updateFile(services.db, id, { touched_at: 0 });
  await removeFile(services, id).catch(leaveForLater(services));
}

async function sweep(services: FileServices, lastTouched: number): Promise<void> {
  const { db, locks } = services;
  const expired = db
    .selectFrom('files')
    .select('id')
    .where('used_by', 'is', null)
    .where('touched_at', '<=', lastTouched);
  for (const { id } of await expired.execute()) {
    await locks.unlessTaken(fileLock(id), async () => {
      // Its device may have begun it again meanwhile, under the same id.
      if (await expired.where('id', '=', id).executeTakeFirst()) await removeFile(services, id);
    });
  }
}

/** Removes the files of deleted messages, and uploads that were cancelled. It does not go by the clock. */
export function sweepFiles(services: FileServices): Promise<void> {
  return sweep(services, 0).catch(leaveForLater(services));
}

/** Also removes the unfinished and unattached uploads that had expired by `time`. */
export function sweepExpiredFiles(services: FileServices, time: number): Promise<void> {
  return sweep(services, Math.max(0, time - UNUSED_FILE_LIFE)).catch(leaveForLater(services));
}
