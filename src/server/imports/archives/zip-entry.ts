import { pipeline } from 'node:stream';
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import { Entry, type ZipFile } from 'yauzl';
import { StoreUnavailable } from '../../files/file-store';
import { damagedEntry, type ArchiveEntry } from './archive';
import type { ZipBytes } from './zip-bytes';

// Up to this size, unpacking takes less time than setting up a stream.
const SMALL = 512 * 1024;

/** Keeps only the numbers of yauzl's entry, which weighs about a kilobyte. */
export class ZipEntry implements ArchiveEntry {
  readonly size: number;
  readonly #packedSize: number;
  readonly #offset: number;
  readonly #checksum: number;
  readonly #isStored: boolean;

  constructor(
    public name: string,
    entry: Entry,
    private readonly zip: { file: ZipFile; bytes: ZipBytes },
  ) {
    this.size = entry.uncompressedSize;
    this.#packedSize = entry.compressedSize;
    this.#offset = entry.relativeOffsetOfLocalHeader;
    this.#checksum = entry.crc32;
    this.#isStored = entry.compressionMethod === 0;
  }

  async *chunks(): AsyncGenerator<Buffer> {
    let size = 0;
    let checksum = 0;
    try {
      for await (const chunk of await this.#unpack()) {
        size += chunk.length;
        // The limits were checked against the directory, so an entry that outgrows its claim stops here.
        if (size > this.size) break;
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw error instanceof StoreUnavailable ? error : damagedEntry(this.name);
    }
    if (size !== this.size || checksum !== this.#checksum) throw damagedEntry(this.name);
  }

  async #unpack(): Promise<AsyncIterable<Buffer> | Buffer[]> {
    const { file, bytes } = this.zip;
    const place = { relativeOffsetOfLocalHeader: this.#offset, compressedSize: this.#packedSize };
    const header = await file.readLocalFileHeaderPromise(Object.assign(new Entry(), place), { minimal: true });
    const packed = bytes.range(header.fileDataStart, this.#packedSize);
    if (this.#isStored || this.#packedSize === 0) return packed;
    if (Math.max(this.size, this.#packedSize) <= SMALL) {
      const whole = await bytes.at(header.fileDataStart, this.#packedSize);
      return [inflateRawSync(whole, { maxOutputLength: this.size + 1 })];
    }
    // A failure reaches whoever reads the result.
    return pipeline(packed, createInflateRaw({ chunkSize: 64 * 1024 }), () => undefined);
  }
}
