import { deflateSync, inflateSync } from 'node:zlib';
import type { Scheduler } from './scheduler';

const USED_BY_PARCELS = ['generateKey', 'importKey', 'exportKey', 'deriveBits', 'sign', 'verify', 'encrypt', 'decrypt'];

/** Enough of structuredClone for what the engine stores, at a fraction of its cost. */
function copy(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof ArrayBuffer || value instanceof Uint8Array || value instanceof CryptoKey) return value;
  const copied = { ...value };
  for (const key in copied) if (typeof copied[key] === 'object') copied[key] = copy(copied[key]);
  return copied;
}

function streamThrough(convert: (bytes: Buffer) => Buffer) {
  return class extends TransformStream {
    constructor() {
      const parts: Uint8Array[] = [];
      super({
        transform: (part) => void parts.push(part),
        flush: (controller) => controller.enqueue(convert(Buffer.concat(parts))),
      });
    }
  };
}

/** Puts all that would run in its own time under the scheduler, so that a seed replays. Returns a function that undoes it. */
export function takeOverPlatform(scheduler: Scheduler) {
  const { setImmediate, structuredClone, CompressionStream, DecompressionStream } = globalThis;
  Object.assign(globalThis, {
    structuredClone: copy,
    // fake-indexeddb schedules through it.
    setImmediate: scheduler.queue,
    // Keys and commit ids are random. Stored without compression, they cannot change what fits in an answer.
    CompressionStream: streamThrough((bytes) => deflateSync(bytes, { level: 0 })),
    DecompressionStream: streamThrough(inflateSync),
  });
  const { subtle } = crypto;
  for (const name of USED_BY_PARCELS) {
    const real = subtle[name].bind(subtle);
    subtle[name] = (...input: unknown[]) => scheduler.inTurn(real(...input));
  }
  return () => {
    Object.assign(globalThis, { setImmediate, structuredClone, CompressionStream, DecompressionStream });
    for (const name of USED_BY_PARCELS) delete subtle[name];
  };
}
