import type { Services } from '../services';
import { UNUSED_FILE_LIFE } from './queries';

/** Bytes go before the record, so that a crash in between leaves nothing unaccounted for. */
export async function removeFile({ db, disk }: Services, id: string): Promise<void> {
  await disk.remove(id);
  await db.deleteFrom('files').where('id', '=', id).execute();
}

/** Removes unfinished and unattached uploads that have expired, and the files of deleted messages. */
export async function sweepFiles(services: Services): Promise<void> {
  const expired = await services.db
    .selectFrom('files')
    .select('id')
    .where('used_by', 'is', null)
    .where('touched_at', '<=', services.now() - UNUSED_FILE_LIFE)
    .execute();
  for (const { id } of expired) await removeFile(services, id);
}
