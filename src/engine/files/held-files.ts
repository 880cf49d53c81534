import { enforceCacheCap, measureCache } from '../store/cache';
import type { HeldFile } from '../store/schema';
import type { Store } from '../store/store';
import { PIECE_BYTES, putPiece } from './pieces';

// One file must not push out everything else.
const LARGEST_SHARE_OF_CACHE = 0.5;

type FileToHold = Pick<HeldFile, 'id' | 'channelId' | 'name' | 'type' | 'size'>;

/** Returns whether it will be kept. It counts towards the cache from now on, so an unfinished one is shed in time. */
export function beginHolding(store: Store, file: FileToHold): Promise<boolean> {
  return store.write(async (transaction) => {
    const fits = file.size <= (await measureCache(transaction)).cap * LARGEST_SHARE_OF_CACHE;
    if (!fits || !(await transaction.get('channels', file.channelId))) return false;
    const isHeld =
      (await transaction.get('heldFiles', file.id))?.isWhole ?? (await transaction.get('uploads', file.id));
    if (isHeld) return false;
    transaction.put('heldFiles', file.id, {
      ...file,
      sha256: null,
      isWhole: false,
      usedAt: transaction.environment.now(),
    });
    return true;
  });
}

/** Stores a download as it comes. It counts as held only once its whole length is there. */
export async function holdBytes(
  store: Store,
  { id, size }: FileToHold,
  body: ReadableStream<Uint8Array>,
): Promise<void> {
  const reader = body.getReader();
  let rest: Uint8Array = new Uint8Array();
  let start = 0;
  do {
    const piece = new Uint8Array(Math.min(PIECE_BYTES, size - start));
    for (let filled = 0; filled < piece.length;) {
      const chunk = rest.length > 0 ? rest : (await reader.read()).value;
      if (!chunk) return;
      const taken = chunk.subarray(0, piece.length - filled);
      piece.set(taken, filled);
      filled += taken.length;
      rest = chunk.subarray(taken.length);
    }
    const pieceStart = start;
    start += piece.length;
    const isStillWanted = await store.write(async (transaction) => {
      const held = await transaction.get('heldFiles', id);
      if (!held) return false;
      putPiece(transaction, id, pieceStart, piece.buffer);
      if (start < size) return true;
      transaction.put('heldFiles', id, { ...held, isWhole: true });
      await enforceCacheCap(transaction);
      return true;
    });
    if (!isStillWanted) return reader.cancel();
  } while (start < size);
}
