import { measureCache, shedCache } from '../store/cache';
import type { Store } from '../store/store';

// What is kept is never shed, so it has to leave room for the outbox: a report with its photos, and plenty of words.
const LEFT_FOR_OUTBOX = 30_000_000;

/** How much more could be kept, if the cache gave way. */
export async function measureRoom(store: Store, freeBytes: number): Promise<number> {
  return Math.max(0, freeBytes + (await store.read(measureCache)).bytes - LEFT_FOR_OUTBOX);
}

/** Sheds as much of the cache as `bytes` need, and none if that would not do. Returns whether they fit. */
export async function makeRoom(store: Store, freeBytes: number, bytes: number): Promise<boolean> {
  const shortfall = bytes + LEFT_FOR_OUTBOX - freeBytes;
  if (shortfall <= 0) return true;
  return store.write(async (transaction) => {
    const target = (await measureCache(transaction)).bytes - shortfall;
    if (target < 0) return false;
    await shedCache(transaction, target);
    return (await measureCache(transaction)).bytes <= target;
  });
}
