import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { limits } from '../validation/limits';
import { LENGTH_BYTES, lengthAt, parseJson, withLength, type Bytes } from './bytes';
import { altered, tooLarge, UnreadableParcel } from './refusals';

// Deflate grows a thousandfold at most, so this bounds what one step can inflate to.
const STEP_BYTES = 4_096;

/** What is sealed: one JSON value, and then the bytes of the files that it lists, one after another. */
export interface Contents {
  json: unknown;
  files: Bytes;
}

function inSteps(bytes: Bytes, step: number): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull: (controller) => {
      if (offset < bytes.length) controller.enqueue(bytes.subarray(offset, (offset += step)));
      else controller.close();
    },
  });
}

async function readAll(stream: ReadableStream<Uint8Array>): Promise<Bytes> {
  const reader = stream.getReader();
  const parts: Uint8Array[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    if ((size += part.value.length) <= limits.parcelInflatedBytes) continue;
    await reader.cancel();
    throw tooLarge(limits.parcelInflatedBytes);
  }
  return concatBytes(...parts);
}

export async function pack({ json, files }: Contents): Promise<Bytes> {
  const bytes = concatBytes(withLength(utf8ToBytes(JSON.stringify(json))), files);
  if (bytes.length > limits.parcelInflatedBytes) throw tooLarge(limits.parcelInflatedBytes);
  return readAll(inSteps(bytes, bytes.length).pipeThrough(new CompressionStream('deflate')));
}

export async function unpack(packed: Bytes): Promise<Contents> {
  const inflating = inSteps(packed, STEP_BYTES).pipeThrough(new DecompressionStream('deflate'));
  const bytes = await readAll(inflating).catch((error: unknown) => {
    throw error instanceof UnreadableParcel ? error : altered();
  });
  const end = LENGTH_BYTES + lengthAt(bytes, 0);
  const json = end <= bytes.length ? parseJson(bytes.subarray(LENGTH_BYTES, end)) : undefined;
  if (json === undefined) throw altered();
  return { json, files: bytes.subarray(end) };
}
