import { keysStartingWith } from './keys';
import type { Transaction } from './transaction';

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
