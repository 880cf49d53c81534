import { keysStartingWith } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';

/** Part of the storage format. Pieces are buffers, because Safari has lost the contents of stored Blobs. */
export const PIECE_BYTES = 1024 ** 2;

export class MissingBytesError extends Error {}

export interface ByteRange {
  start: number;
  /** The first byte after it. */
  end: number;
}

export function startOfPiece(offset: number): number {
  return offset - (offset % PIECE_BYTES);
}

/** The piece in which `offset` lies. */
export function getPiece(transaction: Transaction, fileId: string, offset: number): Promise<ArrayBuffer | undefined> {
  return transaction.get('pieces', `${fileId}:${Math.floor(offset / PIECE_BYTES)}`);
}

export function putPiece(transaction: Transaction, fileId: string, start: number, bytes: ArrayBuffer): void {
  transaction.put('pieces', `${fileId}:${start / PIECE_BYTES}`, bytes);
}

export function deletePieces(transaction: Transaction, fileId: string): void {
  transaction.clear('pieces', keysStartingWith(`${fileId}:`));
}

/** One transaction for each piece, so that a message never waits long behind a file. */
export async function readBytes(
  store: Store,
  file: { id: string; size: number },
  range: ByteRange,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(range.end - range.start);
  for (let at = range.start; at < range.end;) {
    const pieceStart = startOfPiece(at);
    const piece = await store.read((transaction) => getPiece(transaction, file.id, at));
    if (piece?.byteLength !== Math.min(PIECE_BYTES, file.size - pieceStart)) throw new MissingBytesError();
    const wanted = new Uint8Array(piece).subarray(at - pieceStart, range.end - pieceStart);
    bytes.set(wanted, at - range.start);
    at += wanted.length;
  }
  return bytes;
}
