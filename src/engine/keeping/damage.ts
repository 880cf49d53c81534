import { heldLength, readHeld } from '../files/held-files';
import { dropHeldFile } from '../store/cache';
import { keepsFile } from '../store/kept';
import { readOptions } from '../store/meta';
import { MissingBytesError, PIECE_BYTES } from '../store/pieces';
import type { HeldFile } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';

async function readKeptFiles(transaction: Transaction): Promise<HeldFile[]> {
  return (await transaction.values('heldFiles')).filter(keepsFile(await readOptions(transaction)));
}

/** Drops the kept files that have lost a piece, so that they are fetched again. It reads none of their bytes. */
export async function dropIncomplete(transaction: Transaction): Promise<void> {
  const files = await readKeptFiles(transaction);
  const pieces = new Set(files.length > 0 ? await transaction.keys('pieces') : []);
  for (const file of files) {
    const keys = Array.from({ length: Math.ceil(heldLength(file) / PIECE_BYTES) }, (_, at) => `${file.id}:${at}`);
    if (!keys.every((key) => pieces.has(key))) dropHeldFile(transaction, file.id);
  }
}

/** Reads every kept file through, which drops those that cannot be read whole. */
export async function readThrough(store: Store, signal: AbortSignal): Promise<void> {
  for (const file of await store.read(readKeptFiles)) {
    const pieces = readHeld(store, file.id, { start: 0, end: heldLength(file) });
    try {
      while (!(await pieces.next()).done) if (signal.aborted) return;
    } catch (error) {
      if (!(error instanceof MissingBytesError)) throw error;
    }
  }
}
