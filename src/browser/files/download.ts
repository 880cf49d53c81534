import { SECOND } from '@/domain/primitives/time';
import { guardDownload } from '@/engine/files/download-guard';
import { findHeld, heldLength, readHeldBlob } from '@/engine/files/held-files';
import { PIECE_BYTES } from '@/engine/store/pieces';
import type { Store } from '@/engine/store/store';
import type { FileRef } from './addresses';
import { keepBytes, requestFile, UnreachableError, type FileAnswer } from './file-request';

// Downloads run in the page, because Firefox ends a service worker after a minute at most, and its requests with it.

const SAVE_INTERVAL = SECOND;

export interface DownloadOptions {
  signal: AbortSignal;
  onProgress: (receivedBytes: number) => void;
}

/** Yields a body in parts that are worth a write each, with all that came before a failure. */
async function* partsOf(answer: FileAnswer): AsyncGenerator<Blob> {
  let chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  let yieldedAt = performance.now();
  try {
    for (let chunk; (chunk = await answer.read());) {
      chunks.push(chunk);
      length += chunk.length;
      if (length < PIECE_BYTES && performance.now() - yieldedAt < SAVE_INTERVAL) continue;
      const part = new Blob(chunks);
      [chunks, length, yieldedAt] = [[], 0, performance.now()];
      yield part;
    }
  } catch (error) {
    if (length > 0) yield new Blob(chunks);
    throw error;
  } finally {
    answer.cancel();
  }
  // The last part is yielded even if it is empty, or an empty file would never be stored.
  yield new Blob(chunks);
}

/** Fetches and keeps a file from `start` on. A broken connection is opened again as long as that gets further. */
async function fetchRest(
  store: Store,
  ref: FileRef,
  { start, signal, onPart }: { start: number; signal: AbortSignal; onPart?: (part: Blob, end: number) => void },
): Promise<void> {
  const guard = guardDownload(store);
  for (let received = start; ;) {
    const before = received;
    try {
      await guard();
      const answer = await requestFile(ref, { range: received > 0 ? `${received}-` : undefined, signal });
      let position = answer.start;
      for await (const part of partsOf(answer)) {
        await keepBytes(store, answer.file, position, part);
        const unseen = part.slice(received - position);
        position += part.size;
        received += unseen.size;
        onPart?.(unseen, received);
        if (received !== answer.file.size) await guard();
      }
      if (received < answer.file.size) throw new UnreachableError();
      return;
    } catch (error) {
      if (!(error instanceof UnreachableError) || received === before) throw error;
    }
  }
}

/** A file's bytes: as much as the device has, and the rest from the server. */
export async function download(store: Store, ref: FileRef, { signal, onProgress }: DownloadOptions): Promise<Blob> {
  const held = await findHeld(store, ref.id);
  const beginning = await readHeldBlob(store, ref.id, { start: 0, end: heldLength(held) });
  if (beginning && held?.isWhole) return beginning;

  const parts = beginning ? [beginning] : [];
  const start = beginning?.size ?? 0;
  onProgress(start);
  const onPart = (part: Blob, end: number): void => {
    parts.push(part);
    onProgress(end);
  };
  await fetchRest(store, ref, { start, signal, onPart });
  return new Blob(parts);
}

/** Null unless the device has all of it. It never asks the server. */
export async function readWhole(store: Store, id: string): Promise<Blob | null> {
  const held = await findHeld(store, id);
  return held?.isWhole ? readHeldBlob(store, id, { start: 0, end: held.size }) : null;
}

/** Fetches what is missing of a file that the device has begun to keep. */
export async function completeHeld(store: Store, ref: FileRef, signal: AbortSignal): Promise<void> {
  const held = await findHeld(store, ref.id);
  if (held && !held.isWhole) await fetchRest(store, ref, { start: heldLength(held), signal });
}

/** Stores what the device lacks of a file that is kept offline, with none of it in memory for long. */
export async function downloadToKeep(store: Store, ref: FileRef, signal: AbortSignal): Promise<void> {
  const held = await findHeld(store, ref.id);
  if (!held?.isWhole) await fetchRest(store, ref, { start: heldLength(held), signal });
}
