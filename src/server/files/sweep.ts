import type { Services } from '../services';
import { UNUSED_FILE_LIFE } from './queries';

/** Held while a file's record is made, verified or swept. */
export function fileLock(id: string): string {
  return `file ${id}`;
}

/** Bytes go before the record, so that a crash in between leaves nothing unaccounted for. */
export async function removeFile({ db, disk }: Services, id: string): Promise<void> {
  await disk.remove(id);
  await db.deleteFrom('files').where('id', '=', id).execute();
}

/** Removes unfinished and unattached uploads that have expired, and the files of deleted messages. */
export async function sweepFiles(services: Services): Promise<void> {
  const { db, locks, now } = services;
  const expired = db
    .selectFrom('files')
    .select('id')
    .where('used_by', 'is', null)
    .where('touched_at', '<=', now() - UNUSED_FILE_LIFE);
  for (const { id } of await expired.execute()) {
    await locks.unlessTaken(fileLock(id), async () => {
      // Its device may have begun it again meanwhile, under the same id.
      if (await expired.where('id', '=', id).executeTakeFirst()) await removeFile(services, id);
    });
  }
}
