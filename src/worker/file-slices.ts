import parseRange from 'range-parser';
import type { FileRef } from '@/browser/files/addresses';
import { keepBytes, requestFile, UnreachableError } from '@/browser/files/file-request';
import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { findHeld, heldLength, readHeldBlob, type FileToHold } from '@/engine/files/held-files';
import type { ByteRange } from '@/engine/store/pieces';
import type { Store } from '@/engine/store/store';

// A player that gets less than the range it asked for asks for the rest. So a recording comes in short requests,
// each of which can be kept, and the worker may be ended between any two.

const LARGEST_SLICE = 4 * 1024 ** 2;
const SMALLEST_SLICE = 32 * 1024;
const INTENDED_TIME = 2 * SECOND;
const LONGEST_TIME = 5 * SECOND;

export interface SliceSource {
  store: Store;
  id: string;
  /** Null limits the answer to what the device holds. */
  channelId: string | null;
}

interface Slice {
  file: FileToHold;
  start: number;
  bytes: Blob;
}

/** Small at first, so that playing starts soon. After that it follows the speed of the link. */
let sliceBytes = 4 * SMALLEST_SLICE;

async function receive(ref: FileRef, start: number, last: number): Promise<Slice | null> {
  const answer = await requestFile(ref, { range: `${start}-${Math.min(last, start + sliceBytes - 1)}` });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const startedAt = performance.now();
  const elapsed = (): number => performance.now() - startedAt;
  try {
    if (answer.start !== start || Number.isNaN(answer.file.size)) return null;
    for (let chunk; elapsed() < LONGEST_TIME && (chunk = await answer.read());) chunks.push(chunk);
  } catch (error) {
    if (chunks.length === 0) throw error;
  } finally {
    answer.cancel();
  }
  const bytes = new Blob(chunks).slice(0, Math.min(LARGEST_SLICE, last + 1 - start));
  const fitting = Math.round((bytes.size * INTENDED_TIME) / Math.max(1, elapsed()));
  sliceBytes = Math.max(SMALLEST_SLICE, Math.min(fitting, 4 * sliceBytes, LARGEST_SLICE));
  return bytes.size > 0 ? { file: answer.file, start, bytes } : null;
}

async function fetchSlice(store: Store, ref: FileRef, rangeHeader: string): Promise<Slice | null> {
  const [, start, last] = /^bytes=(\d+)-(\d+)?$/.exec(rangeHeader) ?? [];
  if (!start) return null;
  const slice = await receive(ref, Number(start), Number(last ?? Infinity)).catch((error: unknown) => {
    if (error instanceof CodedError) return null;
    throw error;
  });
  if (slice) await keepBytes(store, slice.file, slice.start, slice.bytes);
  return slice;
}

export function parseByteRange(size: number, header: string): ByteRange | undefined {
  const ranges = parseRange(size, header);
  const range = typeof ranges === 'number' ? undefined : ranges[0];
  return range && { start: range.start, end: range.end + 1 };
}

async function readSlice({ store, id }: SliceSource, rangeHeader: string): Promise<Slice | null> {
  const file = await findHeld(store, id);
  const range = file && parseByteRange(file.size, rangeHeader);
  if (!range || range.start >= heldLength(file)) return null;
  const { start } = range;
  const end = Math.min(range.end, start + LARGEST_SLICE, heldLength(file));
  const bytes = await readHeldBlob(store, id, { start, end });
  return bytes && { file, start, bytes };
}

/** The beginning of a range, from the device or else the server. Null after any failure. */
export async function sliceOf(source: SliceSource, rangeHeader: string): Promise<Slice | null> {
  const { store, id, channelId } = source;
  return (
    (await readSlice(source, rangeHeader)) ?? (channelId ? fetchSlice(store, { id, channelId }, rangeHeader) : null)
  );
}

/** The bytes of `first`, and of the slices that follow it up to `end`. */
export async function* slicesFrom(source: SliceSource, first: Slice, end: number): AsyncGenerator<Uint8Array, void> {
  for (let slice: Slice | null = first; slice;) {
    yield new Uint8Array(await slice.bytes.arrayBuffer());
    const start: number = slice.start + slice.bytes.size;
    if (start >= end) return;
    slice = await sliceOf(source, `bytes=${start}-${end - 1}`);
  }
  throw new UnreachableError();
}
