import type { IncomingHttpHeaders } from 'node:http';
import { constants, deflateRawSync } from 'node:zlib';
import type { WebSocket } from '@fastify/websocket';

// 4 kB hold the last few frames of each kind, and those are all that a frame repeats.
const WINDOW_BITS = 12;
const MEMORY_LEVEL = 4;
const OUTPUT_CHUNK_BYTES = 1_024;
// Compressing holds up the process, by about 20 ms for this much.
const MAX_COMPRESSED_BYTES = 500_000;
// Every flush ends alike, so the protocol leaves that out.
const FLUSH_MARK_BYTES = 4;

/** The options of `ws` for a compression context that lasts as long as its socket, and is small. */
export const perMessageDeflate = {
  serverMaxWindowBits: WINDOW_BITS,
  zlibDeflateOptions: { memLevel: MEMORY_LEVEL, chunkSize: OUTPUT_CHUNK_BYTES },
  zlibInflateOptions: { chunkSize: OUTPUT_CHUNK_BYTES },
};

/**
 * Narrows the caller's window too, if it offers that. The option `clientMaxWindowBits` would turn away each caller that
 * does not, such as Firefox. `ws` also turns away one who needs a smaller window than ours, so that one goes uncompressed.
 */
export function narrowCompressionOffer(headers: IncomingHttpHeaders): void {
  const offer = headers['sec-websocket-extensions'];
  if (offer === undefined) return;
  const needsSmaller = Number(/server_max_window_bits="?(\d+)/.exec(offer)?.[1]) < WINDOW_BITS;
  headers['sec-websocket-extensions'] = needsSmaller
    ? undefined
    : offer.replace(/client_max_window_bits(?!=)/g, `$&=${WINDOW_BITS}`);
}

/** What `ws` calls for each frame. It is not a documented part, so a test checks that it is still used. */
interface Extension {
  params: { server_no_context_takeover?: boolean };
  compress: (data: Buffer | string, isLast: boolean, done: (error: null, compressed: Buffer) => void) => void;
}

/**
 * Makes the socket keep only the text that it last sent, as the dictionary for its next frame. The caller sees one
 * lasting context. A real one would take over 100 kB, since Node's zlib has large tables whatever it is asked for.
 */
export function compressFromHistory(socket: WebSocket): void {
  const extensions = (socket as WebSocket & { _extensions?: Record<string, Extension | undefined> })._extensions;
  const extension = extensions?.['permessage-deflate'];
  if (!extension || extension.params.server_no_context_takeover) return;
  const history = Buffer.alloc(2 ** WINDOW_BITS);
  let length = 0;
  extension.compress = (data, isLast, done) => {
    const frame = typeof data === 'string' ? Buffer.from(data) : data;
    const compressed = deflateRawSync(frame, {
      dictionary: history.subarray(history.length - length),
      windowBits: WINDOW_BITS,
      memLevel: MEMORY_LEVEL,
      chunkSize: OUTPUT_CHUNK_BYTES + (frame.length >> 2),
      finishFlush: constants.Z_SYNC_FLUSH,
      level: frame.length > MAX_COMPRESSED_BYTES ? constants.Z_NO_COMPRESSION : constants.Z_DEFAULT_COMPRESSION,
    });
    const newest = frame.subarray(-history.length);
    history.copyWithin(0, newest.length).set(newest, history.length - newest.length);
    length = Math.min(length + newest.length, history.length);
    done(null, isLast ? compressed.subarray(0, -FLUSH_MARK_BYTES) : compressed);
  };
}
