import { FileDisk } from './disk';
import type { FileStore } from './file-store';

export interface FilesLocation {
  dataDir: string;
}

/** Makes the folders of a store on disk. */
export function openFileStore({ dataDir }: FilesLocation): FileStore {
  return new FileDisk(dataDir).makeFolders();
}

/** Makes nothing, since a folder made by the user of a command may be closed to the server's. */
export function reachFileStore({ dataDir }: FilesLocation): FileStore {
  return new FileDisk(dataDir);
}
