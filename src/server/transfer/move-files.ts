import { inChunks } from '../db/chunks';
import type { Database, FileRecord } from '../db/tables';
import { hashBytes, hashStored, type FileStore } from '../files/file-store';
import type { LostFiles } from './lost-files';
import type { Progress } from './progress';

const FILES_AT_ONCE = 4;

interface Route {
  from: FileStore;
  to: FileStore;
}

function changedOnTheWay(id: string): Error {
  return new Error(`The copy of ${id} differs from the original, which stays where it was.`);
}

/** What is left of a damaged file moves too, since it may be all there is. Returns the hash of what has arrived. */
async function copyFile({ from, to }: Route, id: string, sha256: string | null): Promise<string | null> {
  const there = await hashStored(to, id);
  if ((there !== null && there === sha256) || (await from.sizeOf(id)) === null) return there;
  await to.put(id, from.read(id));
  const copied = await hashBytes(to.read(id));
  if (copied !== sha256 && copied !== (await hashBytes(from.read(id)))) throw changedOnTheWay(id);
  return copied;
}

async function copyUpload({ from, to }: Route, id: string): Promise<void> {
  const length = await from.uploadedBytes(id);
  if (length === null || ((await to.uploadedBytes(id)) ?? 0) > length) return;
  await to.write(id, 0, from.readUpload(id));
  if ((await to.hashUpload(id)) === (await from.hashUpload(id))) return;
  await to.remove(id);
  throw changedOnTheWay(id);
}

/** Each original goes once its copy has been read back, so a break loses nothing, and a repeat checks them all again. */
export async function moveFiles(db: Database, route: Route, progress: Progress): Promise<LostFiles> {
  const files = await db.selectFrom('files').select(['id', 'sha256', 'touched_at']).orderBy('id').execute();
  const lost: LostFiles = { missing: [], damaged: [] };
  let done = 0;
  const move = async ({ id, sha256, touched_at }: Pick<FileRecord, 'id' | 'sha256' | 'touched_at'>): Promise<void> => {
    // One that has been released only has to go.
    if (touched_at > 0) {
      const arrived = await copyFile(route, id, sha256);
      if (sha256 === null) await copyUpload(route, id);
      else if (arrived !== sha256) lost[arrived === null ? 'missing' : 'damaged'].push(id);
    }
    await route.from.remove(id);
    progress('Files', ++done, files.length);
  };
  for (const some of inChunks(files, FILES_AT_ONCE))
    for (const outcome of await Promise.allSettled(some.map(move)))
      if (outcome.status === 'rejected') throw outcome.reason;
  return lost;
}
