import { createHash } from 'node:crypto';
import { ConnectionError } from '../db/outage';

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

export type Chunks = AsyncIterable<Buffer> | Buffer[];

/** The store is down, silent or refusing. That says nothing about any file. */
export class StoreUnavailable extends ConnectionError {}

/**
 * Bytes by id and never by name. An upload grows until it is published, and is then a file, which never changes.
 * Any call can fail with `StoreUnavailable`, and can then be repeated.
 */
export interface FileStore {
  /** Null if there is no such file. */
  sizeOf(id: string): Promise<number | null>;
  /** Opens the file at the first chunk asked for. Fails with the code ENOENT if there is none. */
  read(id: string, range?: ByteRange): AsyncIterable<Buffer>;
  /** Copies a file to a path of this machine. Fails as `read` does. */
  saveAs(id: string, path: string): Promise<void>;
  /** Stores a whole file in one go, in place of any with that id. */
  put(id: string, source: Chunks): Promise<void>;
  /** Removes the file and the upload, whichever there is. */
  remove(id: string): Promise<void>;

  /** Null if there is no such upload. */
  uploadedBytes(id: string): Promise<number | null>;
  /** Resolves with the new length once it will last. Offset 0 begins an upload. If `source` breaks, what came is kept. */
  write(id: string, offset: number, source: Chunks): Promise<number>;
  readUpload(id: string): AsyncIterable<Buffer>;
  hashUpload(id: string): Promise<string>;
  /** Turns an upload into a file. Once that has happened, it does nothing. */
  publish(id: string): Promise<void>;

  /** Fails with the code ENOSPC if that many more bytes are known not to fit. */
  requireRoom(bytes: number): Promise<void>;
}

export async function hashBytes(source: Chunks): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of source) hash.update(chunk);
  return hash.digest('hex');
}

/** Null if there is no such file. */
export function hashStored(store: FileStore, id: string): Promise<string | null> {
  return hashBytes(store.read(id)).catch((error: Error) => (isMissing(error) ? null : Promise.reject(error)));
}

export function isMissing(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === 'ENOENT';
}
