import { constants } from 'node:fs';
import { lstat, open, opendir } from 'node:fs/promises';
import { CodedError } from '@/domain/validation/errors';
import { damagedEntry, unreadable, type Archive, type ArchiveEntry } from './archive';
import { Tally } from './limits';
import { decodeName, dropTopFolders, isClutter } from './names';

/** Paths are held as Latin-1, one character for each byte, so that a name which is not UTF-8 can still be opened. */
function bytesOf(path: string): Buffer {
  return Buffer.from(path, 'latin1');
}

class FolderEntry implements ArchiveEntry {
  constructor(
    public name: string,
    readonly size: number,
    private readonly path: string,
    private readonly inode: number,
  ) {}

  async *chunks(): AsyncGenerator<Buffer> {
    const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
    const file = await open(bytesOf(this.path), flags).catch((error: unknown) =>
      Promise.reject(unreadable(this.name, error)),
    );
    try {
      // A folder above it may have become a link since it was listed.
      const { ino, size } = await file.stat();
      if (ino !== this.inode || size !== this.size) throw damagedEntry(this.name);
      if (size > 0) yield* file.createReadStream({ end: size - 1, autoClose: false });
    } finally {
      await file.close();
    }
  }
}

export async function openFolder(path: string): Promise<Archive> {
  const root = `${Buffer.from(path).toString('latin1')}/`;
  const tally = new Tally(Infinity);
  const entries: FolderEntry[] = [];
  const folders = [''];
  let links = 0;
  for (const folder of folders) {
    try {
      for await (const child of await opendir(bytesOf(root + folder), { encoding: 'latin1' })) {
        const within = folder + child.name;
        const name = decodeName(bytesOf(within));
        const stats = await lstat(bytesOf(root + within));
        tally.add(name, stats.isFile() ? stats.size : 0);
        if (stats.isSymbolicLink()) links++;
        else if (stats.isDirectory()) folders.push(`${within}/`);
        else if (stats.isFile() && !isClutter(name)) {
          entries.push(new FolderEntry(name, stats.size, root + within, stats.ino));
        }
      }
    } catch (error) {
      throw error instanceof CodedError ? error : unreadable(bytesOf(root + folder).toString(), error);
    }
  }
  dropTopFolders(entries);
  return { entries, links, close: () => Promise.resolve() };
}
