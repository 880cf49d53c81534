import { constants, createReadStream, mkdirSync } from 'node:fs';
import { access, copyFile, open, rename, rm, stat, statfs, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { hashBytes, isMissing, type ByteRange, type Chunks, type FileStore } from './file-store';

const MIB = 1024 ** 2;
// Room for the database's log and some hundred thousand messages. A small disk keeps a quarter of itself.
const RESERVE = 256 * MIB;
const BYTES_BETWEEN_CHECKS = MIB;

async function writeAt(handle: FileHandle, chunk: Buffer, position: number): Promise<void> {
  for (let done = 0; done < chunk.length;)
    done += (await handle.write(chunk, done, chunk.length - done, position + done)).bytesWritten;
}

export async function* readChunks(path: string, range?: ByteRange): AsyncIterable<Buffer> {
  yield* createReadStream(path, { highWaterMark: 256 * 1024, ...range });
}

export function hashFile(path: string): Promise<string> {
  return hashBytes(readChunks(path));
}

function sizeAt(path: string): Promise<number | null> {
  return stat(path).then(
    ({ size }) => size,
    () => null,
  );
}

/** A file moves from `uploads` to `files` in one step, once verified. */
export class FileDisk implements FileStore {
  readonly #uploads: string;
  readonly #files: string;
  /** Written by all uploads together since the free space was last checked. */
  #uncheckedBytes = 0;

  constructor(dataDir: string) {
    this.#uploads = join(dataDir, 'uploads');
    this.#files = join(dataDir, 'files');
  }

  makeFolders(): this {
    for (const folder of [this.#uploads, this.#files]) mkdirSync(folder, { recursive: true });
    return this;
  }

  sizeOf(id: string): Promise<number | null> {
    return sizeAt(this.#pathOf(id));
  }

  read(id: string, range?: ByteRange): AsyncIterable<Buffer> {
    return readChunks(this.#pathOf(id), range);
  }

  saveAs(id: string, path: string): Promise<void> {
    return copyFile(this.#pathOf(id), path, constants.COPYFILE_FICLONE);
  }

  async put(id: string, source: Chunks): Promise<void> {
    await rm(join(this.#uploads, id), { force: true });
    await this.write(id, 0, source);
    await this.publish(id);
  }

  async requireWritable(): Promise<void> {
    await Promise.all([this.#uploads, this.#files].map((folder) => access(folder, constants.W_OK)));
  }

  /** In bytes. */
  async space(): Promise<{ free: number; total: number }> {
    const stats = await statfs(this.#uploads).catch(() => null);
    // Some network shares do not say.
    if (!stats?.blocks) return { free: Infinity, total: Infinity };
    return { free: stats.bavail * stats.bsize, total: stats.blocks * stats.bsize };
  }

  /** Fails as a full disk does if that many bytes would eat into the reserve, which keeps the database writable. */
  async requireRoom(bytes: number): Promise<void> {
    const { free, total } = await this.space();
    if (free - bytes >= Math.min(RESERVE, total / 4)) return;
    const message = `No room for ${bytes} bytes: the disk has ${free} left, and keeps a reserve for the database.`;
    throw Object.assign(new Error(message), { code: 'ENOSPC' });
  }

  uploadedBytes(id: string): Promise<number | null> {
    return sizeAt(join(this.#uploads, id));
  }

  readUpload(id: string): AsyncIterable<Buffer> {
    return readChunks(join(this.#uploads, id));
  }

  /**
   * Resolves with the new length once it is on disk. Each byte goes to its own place, not to the end, so that a request
   * which has lost its lock can only write again what its successor writes.
   */
  async write(id: string, offset: number, source: Chunks): Promise<number> {
    const handle = await open(join(this.#uploads, id), offset === 0 ? constants.O_WRONLY | constants.O_CREAT : 'r+');
    let length = offset;
    let failure: Error | undefined;
    try {
      // Reading on after a failure lets the sender finish and hear why, instead of meeting a reset.
      for await (const chunk of source) {
        if (!failure)
          await this.#admit(chunk.length, length === offset)
            .then(() => writeAt(handle, chunk, length))
            .catch((error: Error) => (failure = error));
        length += chunk.length;
      }
      if (failure) throw failure;
      await handle.datasync();
      return length;
    } finally {
      await handle.close();
    }
  }

  hashUpload(id: string): Promise<string> {
    return hashFile(join(this.#uploads, id));
  }

  async publish(id: string): Promise<void> {
    await rename(join(this.#uploads, id), this.#pathOf(id)).catch(async (error: unknown) => {
      if (!isMissing(error) || (await this.sizeOf(id)) === null) throw error;
    });
    // Windows cannot open a folder, and does not need to for the new name to last.
    if (process.platform === 'win32') return;
    const folder = await open(this.#files, 'r');
    await folder.sync().finally(() => folder.close());
  }

  async remove(id: string): Promise<void> {
    await Promise.all([this.#uploads, this.#files].map((folder) => rm(join(folder, id), { force: true })));
  }

  #pathOf(id: string): string {
    return join(this.#files, id);
  }

  async #admit(bytes: number, isFirstChunk: boolean): Promise<void> {
    this.#uncheckedBytes += bytes;
    if (!isFirstChunk && this.#uncheckedBytes < BYTES_BETWEEN_CHECKS) return;
    await this.requireRoom(bytes);
    this.#uncheckedBytes = 0;
  }
}
