import type { BucketAddress } from './bucket-address';
import { BucketStore } from './bucket-store';
import { FileDisk } from './disk';
import type { FileStore } from './file-store';

export interface FilesLocation {
  dataDir: string;
  /** Without it, the files are in `dataDir`. */
  bucket?: BucketAddress;
}

/** Makes the folders of a store on disk. */
export function openFileStore({ dataDir, bucket }: FilesLocation): FileStore {
  return bucket ? new BucketStore(bucket) : new FileDisk(dataDir).makeFolders();
}

/** Makes nothing, since a folder made by the user of a command may be closed to the server's. */
export function reachFileStore({ dataDir, bucket }: FilesLocation): FileStore {
  return bucket ? new BucketStore(bucket) : new FileDisk(dataDir);
}
