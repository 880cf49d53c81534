import { existsSync, opendirSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import type { Database } from '../db/tables';
import { StoreRefusal } from '../files/bucket-requests';
import { BucketStore } from '../files/bucket-store';
import { StoreUnavailable } from '../files/file-store';
import { reachFileStore, type FilesLocation } from '../files/open-store';
import { OperatorError } from '../runtime/operator-error';
import { STORED_FILES } from '../transfer/sqlite-file';

const FILES_TO_LOOK_FOR = 20;

const ADVICE: Record<string, string> = {
  NoSuchBucket: 'Make the bucket, or correct its name.',
  RequestTimeTooSkewed: 'Set the clock of this machine.',
  AccessDenied: 'The key has to list, read, write and delete there.',
};

/** A store that is down may come back, and words must go meanwhile (G13). One that refuses needs the operator. */
async function probe(store: BucketStore): Promise<void> {
  await store.probe().catch((error: unknown) => {
    if (!(error instanceof StoreRefusal) || error.status >= 500 || [408, 429].includes(error.status)) throw error;
    throw new OperatorError(
      `${error.message} ${ADVICE[error.reason] ?? 'Check its endpoint, region, key and secret.'}`,
    );
  });
}

async function lacksItsFiles(db: Database, location: FilesLocation): Promise<boolean> {
  const { rows: some } = await sql<{ id: string }>`${sql.raw(STORED_FILES)} limit ${FILES_TO_LOOK_FOR}`.execute(db);
  const store = reachFileStore(location);
  const sizes = await Promise.all(some.map(({ id }) => store.sizeOf(id)));
  return sizes.length > 0 && sizes.every((size) => size === null);
}

async function hasFilesOnDisk(db: Database, dataDir: string): Promise<boolean> {
  const folder = join(dataDir, 'files');
  if (!existsSync(folder)) return false;
  const names: string[] = [];
  for await (const { name } of opendirSync(folder)) if (names.push(name) === FILES_TO_LOOK_FOR) break;
  if (names.length === 0) return false;
  const known = db.selectFrom('files').select('id').where('id', 'in', names).where('touched_at', '>', 0);
  return (await known.executeTakeFirst()) !== undefined;
}

/** Returns a warning, if there is one, since a server can run without its files and may have to. */
export async function checkFileStore(db: Database, location: FilesLocation): Promise<string | undefined> {
  const { bucket, dataDir } = location;
  try {
    if (bucket) await probe(new BucketStore(bucket));
    if (bucket && (await hasFilesOnDisk(db, dataDir)))
      return 'files of this database are still in DATA_DIR, and not served. Stop, and run waypost move-files.';
    if (!(await lacksItsFiles(db, location))) return undefined;
    return bucket
      ? 'the files of this database are not at FILES_URL. Check its bucket and prefix, or run waypost move-files where they are.'
      : 'the files of this database are not in DATA_DIR. Every server needs the same folder, or the same FILES_URL.';
  } catch (error) {
    if (!(error instanceof StoreUnavailable)) throw error;
    return `files cannot be sent or opened for now. ${error.message}`;
  }
}
