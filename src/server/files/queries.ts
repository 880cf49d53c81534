import { DAY } from '@/domain/primitives/time';
import type { Database, FileRecord } from '../db/tables';

/** How long a file that nothing uses is kept after it was last written to. */
export const UNUSED_FILE_LIFE = 7 * DAY;

/** A file that has expired or been released is gone, whether or not its bytes have been swept yet. */
export async function findFile(db: Database, id: string, now: number): Promise<FileRecord | undefined> {
  const file = await db.selectFrom('files').selectAll().where('id', '=', id).executeTakeFirst();
  return file && (file.used_by !== null || file.touched_at > now - UNUSED_FILE_LIFE) ? file : undefined;
}

/** Uploads that still lack bytes, and parts that have not been joined. */
export async function countUnfinished(db: Database, ownerId: string, now: number): Promise<number> {
  const { count } = await db
    .selectFrom('files')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('used_by', 'is', null)
    .where('touched_at', '>', now - UNUSED_FILE_LIFE)
    .where('owner_id', '=', ownerId)
    .where('sha256', 'is', null)
    .executeTakeFirstOrThrow();
  return count;
}

export async function updateFile(db: Database, id: string, changes: Partial<FileRecord>): Promise<void> {
  await db.updateTable('files').set(changes).where('id', '=', id).execute();
}
