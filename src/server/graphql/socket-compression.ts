import type { IncomingHttpHeaders } from 'node:http';

// 4 kB hold the last few frames of each kind, and those are all that a frame repeats.
const WINDOW_BITS = 12;
const OUTPUT_CHUNK_BYTES = 1_024;

/** The options of `ws` for a compression context that lasts as long as its socket, and is small. */
export const perMessageDeflate = {
  serverMaxWindowBits: WINDOW_BITS,
  zlibDeflateOptions: { memLevel: 4, chunkSize: OUTPUT_CHUNK_BYTES },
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
