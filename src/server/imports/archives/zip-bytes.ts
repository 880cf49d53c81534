import type { FileHandle } from 'node:fs/promises';
import { RandomAccessReader } from 'yauzl';

const BLOCK = 64 * 1024;

/** A ZIP's bytes, read a block at a time: its directory and its small entries would otherwise cost two reads each. */
export class ZipBytes extends RandomAccessReader {
  #block = { position: 0, bytes: Buffer.alloc(0) };

  constructor(private readonly file: FileHandle) {
    super();
  }

  /** Gives fewer bytes only at the end of the file. */
  async at(position: number, length: number): Promise<Buffer> {
    const offset = position - this.#block.position;
    if (offset >= 0 && offset + length <= this.#block.bytes.length) {
      return this.#block.bytes.subarray(offset, offset + length);
    }
    const buffer = Buffer.allocUnsafe(Math.max(length, BLOCK));
    const { bytesRead } = await this.file.read(buffer, 0, buffer.length, position);
    this.#block = { position, bytes: buffer.subarray(0, bytesRead) };
    return buffer.subarray(0, Math.min(length, bytesRead));
  }

  async *range(position: number, length: number): AsyncGenerator<Buffer> {
    for (let done = 0; done < length; done += BLOCK) yield this.at(position + done, Math.min(BLOCK, length - done));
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
