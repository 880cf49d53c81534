import { open } from 'node:fs/promises';
import { buffer as gather } from 'node:stream/consumers';
import { RandomAccessReader } from 'yauzl';
import { unreadable, type UploadedExport } from './archive';

interface Source {
  blockSize: number;
  /** Gives fewer bytes only at the end of the file. */
  read(position: number, length: number): Promise<Buffer>;
  close(): Promise<void>;
}

/** A ZIP's bytes, read a block at a time: its directory and its small entries would otherwise cost two reads each. */
export class ZipBytes extends RandomAccessReader {
  #block: { position: number; bytes: Buffer } = { position: 0, bytes: Buffer.alloc(0) };

  constructor(readonly source: Source) {
    super();
  }

  /** Gives fewer bytes only at the end of the file. */
  async at(position: number, length: number): Promise<Buffer> {
    const offset = position - this.#block.position;
    if (offset >= 0 && offset + length <= this.#block.bytes.length) {
      return this.#block.bytes.subarray(offset, offset + length);
    }
    const bytes = await this.source.read(position, Math.max(length, this.source.blockSize));
    this.#block = { position, bytes };
    return bytes.subarray(0, length);
  }

  async *range(position: number, length: number): AsyncGenerator<Buffer> {
    const { blockSize } = this.source;
    for (let done = 0; done < length; done += blockSize)
      yield this.at(position + done, Math.min(blockSize, length - done));
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null, bytesRead?: number) => void,
  ): void {
    this.at(position, length).then((bytes) => {
      callback(null, bytes.copy(buffer, offset));
    }, callback);
  }
}

export async function bytesAtPath(path: string): Promise<ZipBytes> {
  const file = await open(path).catch((error: unknown) => Promise.reject(unreadable(path, error)));
  return new ZipBytes({
    blockSize: 64 * 1024,
    read: async (position, length) => {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
      return buffer.subarray(0, bytesRead);
    },
    close: () => file.close(),
  });
}

export function bytesInStore({ store, id }: UploadedExport): ZipBytes {
  return new ZipBytes({
    // Each read may be a request.
    blockSize: 256 * 1024,
    read: (start, length) => gather(store.read(id, { start, end: start + length - 1 })),
    close: () => Promise.resolve(),
  });
}
