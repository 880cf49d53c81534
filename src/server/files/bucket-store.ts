import { createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { v7 as uuidv7 } from 'uuid';
import { SECOND } from '@/domain/primitives/time';
import { inChunks } from '../db/chunks';
import { Bucket, PART_BYTES } from './bucket';
import type { BucketAddress } from './bucket-address';
import { hashBytes, StoreUnavailable, type ByteRange, type Chunks, type FileStore } from './file-store';
import {
  BEGINNING,
  chainOf,
  isBeginning,
  parsePiece,
  pieceKey,
  piecesPrefix,
  stretchToMerge,
  type Piece,
} from './upload-pieces';

/** How much of a slow request a process that is killed can take with it. */
const LONGEST_HOLD = 5 * SECOND;
const DELETIONS_AT_ONCE = 16;

function fileKey(id: string): string {
  return `files/${id}`;
}

/** Files in an S3 bucket. It keeps nothing between calls, so any process can go on with any upload. */
export class BucketStore implements FileStore {
  readonly #bucket: Bucket;

  constructor(address: BucketAddress) {
    this.#bucket = new Bucket(address);
  }

  /** Tries each kind of request that needs a permission of its own. */
  async probe(): Promise<void> {
    const id = uuidv7();
    await this.uploadedBytes(id);
    await this.put(id, [Buffer.from('A test of access')]);
    await hashBytes(this.read(id)).finally(() => this.remove(id));
  }

  sizeOf(id: string): Promise<number | null> {
    return this.#bucket.sizeOf(fileKey(id));
  }

  read(id: string, range?: ByteRange): AsyncIterable<Buffer> {
    return this.#bucket.read(fileKey(id), range);
  }

  async saveAs(id: string, path: string): Promise<void> {
    const target = createWriteStream(path);
    try {
      await pipeline(this.read(id), target);
    } catch (error) {
      // It may still be opening, and would make the file again.
      if (!target.closed) await new Promise<void>((resolve) => target.destroy().once('close', resolve));
      await rm(path, { force: true });
      throw error;
    }
  }

  put(id: string, source: Chunks): Promise<void> {
    return this.#bucket.put(fileKey(id), source);
  }

  async remove(id: string): Promise<void> {
    await this.#dropUpload(id);
    await this.#bucket.dropParts(fileKey(id));
    await this.#bucket.delete(fileKey(id));
  }

  async uploadedBytes(id: string): Promise<number | null> {
    const pieces = await this.#piecesOf(id);
    return pieces.some(isBeginning) ? (chainOf(pieces).at(-1)?.end ?? 0) : null;
  }

  async write(id: string, offset: number, source: Chunks): Promise<number> {
    if (offset === 0) await this.#bucket.put(pieceKey(id, BEGINNING), []);
    let [stored, length, storedAt] = [offset, offset, performance.now()];
    let failure: Error | undefined;
    const held: Buffer[] = [];
    const store = async (): Promise<void> => {
      const bytes = held.splice(0);
      if (!failure && length > stored)
        await this.#bucket
          .put(pieceKey(id, { start: stored, end: length }), bytes)
          .catch((error: Error) => (failure = error));
      [stored, storedAt] = [length, performance.now()];
    };
    try {
      // Reading on after a failure lets the sender finish and hear why, instead of meeting a reset.
      for await (const chunk of source) {
        held.push(chunk);
        length += chunk.length;
        if (length - stored >= PART_BYTES || performance.now() - storedAt >= LONGEST_HOLD) await store();
      }
    } finally {
      await store();
      if (!failure && length > offset) await this.#tidy(id);
    }
    if (failure) throw failure;
    return length;
  }

  async *readUpload(id: string): AsyncIterable<Buffer> {
    yield* this.#bytesOf(id, chainOf(await this.#existingPiecesOf(id)), 0);
  }

  hashUpload(id: string): Promise<string> {
    return hashBytes(this.readUpload(id));
  }

  /** The pieces go only once the file is there. */
  async publish(id: string): Promise<void> {
    const isPublished = (await this.uploadedBytes(id)) === null && (await this.sizeOf(id)) !== null;
    if (!isPublished) await this.put(id, this.readUpload(id));
    await this.#dropUpload(id);
  }

  /** A bucket does not say how much more it takes. */
  requireRoom(): Promise<void> {
    return Promise.resolve();
  }

  async #piecesOf(id: string): Promise<Piece[]> {
    return (await this.#bucket.list(piecesPrefix(id))).map(({ key }) => parsePiece(key));
  }

  async #existingPiecesOf(id: string): Promise<Piece[]> {
    const pieces = await this.#piecesOf(id);
    if (pieces.some(isBeginning)) return pieces;
    throw Object.assign(new Error(`There is no upload ${id}.`), { code: 'ENOENT' });
  }

  async *#bytesOf(id: string, chain: Piece[], from: number): AsyncIterable<Buffer> {
    let position = from;
    for (const piece of chain) {
      if (piece.end <= position) continue;
      const range = { start: position - piece.start, end: piece.end - piece.start - 1 };
      for await (const chunk of this.#bucket.read(pieceKey(id, piece), range)) {
        position += chunk.length;
        yield chunk;
      }
      if (position !== piece.end) throw new StoreUnavailable('The store at FILES_URL gave a piece of the wrong size.');
    }
  }

  async #tidy(id: string): Promise<void> {
    const pieces = await this.#piecesOf(id);
    // It was removed while these bytes came.
    if (!pieces.some(isBeginning)) return this.#delete(id, pieces);
    const chain = chainOf(pieces);
    const merged = stretchToMerge(chain, PART_BYTES);
    if (!merged) return;
    await this.#bucket.put(pieceKey(id, merged), this.#bytesOf(id, chain, merged.start));
    const isInside = (piece: Piece): boolean =>
      !isBeginning(piece) && piece.start >= merged.start && piece.end <= merged.end;
    await this.#delete(id, pieces.filter(isInside));
  }

  /** The beginning goes before the listing, so that a piece which comes later is dropped by its own writer. */
  async #dropUpload(id: string): Promise<void> {
    await this.#bucket.delete(pieceKey(id, BEGINNING));
    await this.#delete(id, await this.#piecesOf(id));
  }

  async #delete(id: string, pieces: Piece[]): Promise<void> {
    for (const some of inChunks(pieces, DELETIONS_AT_ONCE))
      await Promise.all(some.map((piece) => this.#bucket.delete(pieceKey(id, piece))));
  }
}
