import { getPiece, MissingBytesError, PIECE_BYTES, startOfPiece, type ByteRange } from '../store/pieces';
import type { Store } from '../store/store';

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
