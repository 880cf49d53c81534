import { concatBytes } from '@noble/hashes/utils.js';
import { LENGTH_BYTES, lengthAt, withLength, type Bytes } from '@/domain/parcels/bytes';

// A stored format: the length of some JSON, that JSON, and then the contents of any buffers. The JSON is the value,
// with a list of the places at which JSON could not say it. No text can therefore be mistaken for a marker.

type Path = (string | number)[];
type Exception = [path: Path, kind: 'undefined' | 'number' | 'buffer' | 'bytes', detail?: string | number];
type Holder = Record<string | number, unknown>;

interface Found {
  exceptions: Exception[];
  buffers: Uint8Array[];
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

const isBinary = (value: unknown): value is ArrayBuffer | Uint8Array =>
  value instanceof ArrayBuffer || value instanceof Uint8Array;

function findExceptions(value: unknown, path: Path, found: Found): void {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return;
  if (value === undefined) found.exceptions.push([[...path], 'undefined']);
  else if (typeof value === 'number') found.exceptions.push([[...path], 'number', String(value)]);
  else if (isBinary(value)) {
    found.exceptions.push([[...path], value instanceof ArrayBuffer ? 'buffer' : 'bytes', value.byteLength]);
    found.buffers.push(value instanceof ArrayBuffer ? new Uint8Array(value) : value);
  } else {
    const tag = Object.prototype.toString.call(value);
    if (!Array.isArray(value) && tag !== '[object Object]') throw new TypeError(`A vault cannot hold ${tag}.`);
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(key);
      findExceptions((value as Holder)[key], path, found);
      path.pop();
    }
  }
}

/** Takes what JSON does, and `undefined`, `Infinity`, `NaN`, buffers and byte arrays. Anything else throws. */
export function bytesOfRecord(value: unknown): Bytes {
  const found: Found = { exceptions: [], buffers: [] };
  findExceptions(value, [0], found);
  const withoutBuffers = (_: string, part: unknown): unknown => (isBinary(part) ? null : part);
  const json = JSON.stringify([value, found.exceptions], found.buffers.length > 0 ? withoutBuffers : undefined);
  const head = withLength(encoder.encode(json));
  return found.buffers.length > 0 ? concatBytes(head, ...found.buffers) : head;
}

export function recordOfBytes(bytes: Bytes): unknown {
  let offset = LENGTH_BYTES + lengthAt(bytes, 0);
  const root = JSON.parse(decoder.decode(bytes.subarray(LENGTH_BYTES, offset))) as [unknown, Exception[]];
  for (const [path, kind, detail] of root[1]) {
    let value: unknown = kind === 'number' ? Number(detail) : undefined;
    if (kind === 'buffer' || kind === 'bytes') {
      const copy = bytes.slice(offset, (offset += Number(detail)));
      value = kind === 'buffer' ? copy.buffer : copy;
    }
    const key = path.pop() ?? 0;
    path.reduce((holder, step) => holder[step] as Holder, root as unknown as Holder)[key] = value;
  }
  return root[0];
}
