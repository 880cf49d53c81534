import { cacheCapOf, dropHeldFile, enforceCacheCap } from '../store/cache';
import { keepsFile } from '../store/kept';
import { readOptions } from '../store/meta';
import { getPiece, MissingBytesError, PIECE_BYTES, putPiece, startOfPiece, type ByteRange } from '../store/pieces';
import type { DeviceOptions, HeldFile } from '../store/schema';
import { StorageError } from '../store/storage-error';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';

// One file must not push out everything else.
const LARGEST_SHARE_OF_CACHE = 0.5;

/** A download is stored from its first byte on, so that it can go on from where it broke off. */
interface HeldDownload extends HeldFile {
  /** How much is stored while it is not whole. */
  receivedBytes?: number;
}

export type FileToHold = Pick<HeldFile, 'id' | 'channelId' | 'name' | 'type' | 'size'>;

export function heldLength(file: HeldDownload | undefined): number {
  return file?.isWhole ? file.size : (file?.receivedBytes ?? 0);
}

export function largestHeldFile(options: DeviceOptions): number {
  return cacheCapOf(options) * LARGEST_SHARE_OF_CACHE;
}

/** Counts as a use of the file. Storage that fails holds nothing, so that the file comes over the network. */
export async function findHeld(store: Store, id: string): Promise<HeldFile | undefined> {
  const found = await store.read((transaction) => transaction.get('heldFiles', id)).catch(() => undefined);
  const noteUse = async (transaction: Transaction): Promise<void> => {
    const file = await transaction.get('heldFiles', id);
    if (file) transaction.put('heldFiles', id, { ...file, usedAt: transaction.environment.now() });
  };
  if (found) store.write(noteUse).catch(() => undefined);
  return found;
}

/** Makes a record for it if it may be kept. It counts towards the cache from now on, so an unfinished one is shed in time. */
export function beginHolding(store: Store, file: FileToHold): Promise<void> {
  return store.write(async (transaction) => {
    if ((await transaction.get('heldFiles', file.id)) ?? (await transaction.get('uploads', file.id))) return;
    const options = await readOptions(transaction);
    const fits = file.size <= largestHeldFile(options) || keepsFile(options)(file);
    if (!fits || !(await transaction.get('channels', file.channelId))) return;
    const usedAt = transaction.environment.now();
    transaction.put('heldFiles', file.id, { ...file, sha256: null, isWhole: false, usedAt });
  });
}

/** Stores whatever part of `bytes` continues the held part. Two downloads of one file may therefore overlap. */
export function holdBytes(store: Store, id: string, start: number, bytes: Uint8Array): Promise<void> {
  return store.write(async (transaction) => {
    const file = await transaction.get('heldFiles', id);
    const held = heldLength(file);
    if (!file || file.isWhole || start > held || start + bytes.length < held) return;
    const end = Math.min(file.size, start + bytes.length);

    for (let at = held; at < end;) {
      const pieceStart = startOfPiece(at);
      const pieceEnd = Math.min(end, pieceStart + PIECE_BYTES);
      const piece = new Uint8Array(pieceEnd - pieceStart);
      if (at > pieceStart) {
        const begun = await getPiece(transaction, id, at);
        if (begun?.byteLength !== at - pieceStart) return dropHeldFile(transaction, id);
        piece.set(new Uint8Array(begun));
      }
      piece.set(bytes.subarray(at - start, pieceEnd - start), at - pieceStart);
      putPiece(transaction, id, pieceStart, piece.buffer);
      at = pieceEnd;
    }
    const longer: HeldDownload = { ...file, receivedBytes: end, isWhole: end === file.size };
    transaction.put('heldFiles', id, longer);
    if (longer.isWhole) await enforceCacheCap(transaction);
  });
}

/** The record is read with the piece, since a download may be lengthening both. */
async function findSoundPiece(
  transaction: Transaction,
  id: string,
  at: number,
): Promise<ArrayBuffer | 'damaged' | 'absent'> {
  const [file, piece] = await Promise.all([transaction.get('heldFiles', id), getPiece(transaction, id, at)]);
  if (at >= heldLength(file)) return 'absent';
  return piece?.byteLength === Math.min(PIECE_BYTES, heldLength(file) - startOfPiece(at)) ? piece : 'damaged';
}

/** Yields a range piece by piece. A damaged file is dropped, so that the next try goes to the server. */
export async function* readHeld(
  store: Store,
  id: string,
  { start, end }: ByteRange,
): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
  for (let at = start; at < end;) {
    const piece = await store.read((transaction) => findSoundPiece(transaction, id, at));
    if (piece === 'damaged') await store.write((transaction) => dropHeldFile(transaction, id));
    if (typeof piece === 'string') throw new MissingBytesError();
    const bytes = new Uint8Array(piece).subarray(at - startOfPiece(at), end - startOfPiece(at));
    at += bytes.length;
    yield bytes;
  }
}

/** Null if it cannot be read. A Blob for each piece lets the browser move a large file to disk. */
export async function readHeldBlob(store: Store, id: string, range: ByteRange): Promise<Blob | null> {
  try {
    const parts: Blob[] = [];
    for await (const bytes of readHeld(store, id, range)) parts.push(new Blob([bytes]));
    return new Blob(parts);
  } catch (error) {
    if (error instanceof MissingBytesError || error instanceof StorageError) return null;
    throw error;
  }
}
