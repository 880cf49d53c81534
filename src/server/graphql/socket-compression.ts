import type { IncomingHttpHeaders } from 'node:http';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { WebSocket } from '@fastify/websocket';

// 4 kB hold the last few frames of each kind, and those are all that a frame repeats.
const WINDOW_BITS = 12;
const MEMORY_LEVEL = 4;
const OUTPUT_CHUNK_BYTES = 1_024;
// Compressing holds up the process, by about 20 ms for this much.
const MAX_COMPRESSED_BYTES = 500_000;
// Every flush ends alike, so the protocol leaves that out.
const FLUSH_MARK = Buffer.from([0x00, 0x00, 0xff, 0xff]);
const CLOSE_MALFORMED = 1007;
const CLOSE_TOO_LARGE = 1009;

/** The options of `ws` for a compression context that lasts as long as its socket, and is small. */
export const perMessageDeflate = {
  serverMaxWindowBits: WINDOW_BITS,
  zlibDeflateOptions: { memLevel: MEMORY_LEVEL, chunkSize: OUTPUT_CHUNK_BYTES },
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
  params: { server_no_context_takeover?: boolean; client_max_window_bits?: number };
  compress: (data: Buffer | string, isLast: boolean, done: (error: null, compressed: Buffer) => void) => void;
  decompress: (data: Buffer, isLast: boolean, done: (error: unknown, text?: Buffer) => void) => void;
}

/** The text that has last gone one way, as far back as the next frame can refer. */
class History {
  readonly #window: Buffer;
  #length = 0;

  constructor(windowBits: number) {
    this.#window = Buffer.alloc(2 ** windowBits);
  }

  get text(): Buffer {
    return this.#window.subarray(this.#window.length - this.#length);
  }

  add(frame: Buffer): void {
    const window = this.#window;
    const newest = frame.subarray(-window.length);
    window.copyWithin(0, newest.length).set(newest, window.length - newest.length);
    this.#length = Math.min(this.#length + newest.length, window.length);
  }
}

function compressorFromHistory(): Extension['compress'] {
  const history = new History(WINDOW_BITS);
  return (data, isLast, done) => {
    const frame = typeof data === 'string' ? Buffer.from(data) : data;
    const compressed = deflateRawSync(frame, {
      dictionary: history.text,
      windowBits: WINDOW_BITS,
      memLevel: MEMORY_LEVEL,
      chunkSize: OUTPUT_CHUNK_BYTES + (frame.length >> 2),
      finishFlush: constants.Z_SYNC_FLUSH,
      level: frame.length > MAX_COMPRESSED_BYTES ? constants.Z_NO_COMPRESSION : constants.Z_DEFAULT_COMPRESSION,
    });
    history.add(frame);
    done(null, isLast ? compressed.subarray(0, -FLUSH_MARK.length) : compressed);
  };
}

/** `ws` inflates on other threads, ten frames at a time for the whole process, so on a busy one requests queue for that. */
function inflaterFromHistory(socket: WebSocket, windowBits: number, maxBytes: number): Extension['decompress'] {
  const history = new History(windowBits);
  // `ws` bounds the bytes of a message's fragments together.
  const fragments: Buffer[] = [];
  const inflate = (): Buffer => {
    const text = inflateRawSync(Buffer.concat([...fragments.splice(0), FLUSH_MARK]), {
      dictionary: history.text,
      chunkSize: 4 * OUTPUT_CHUNK_BYTES,
      finishFlush: constants.Z_SYNC_FLUSH,
      maxOutputLength: maxBytes,
    });
    history.add(text);
    return text;
  };
  // It answers in the next round of the event loop, so that a socket gets one frame inflated in each.
  return (data, isLast, done) => {
    if (data.length > 0) fragments.push(Buffer.from(data));
    try {
      setImmediate(done, null, isLast ? inflate() : Buffer.alloc(0));
    } catch (error) {
      socket.close(error instanceof RangeError ? CLOSE_TOO_LARGE : CLOSE_MALFORMED);
      setImmediate(done, error);
    }
  };
}

/**
 * Makes the socket keep only the text that has last gone each way, as the dictionary for the next frame. The caller sees
 * lasting contexts. Real ones would take over 100 kB, since Node's zlib has large tables whatever it is asked for.
 */
export function compressFromHistory(socket: WebSocket, maxInflatedBytes: number): void {
  const extensions = (socket as WebSocket & { _extensions?: Record<string, Extension | undefined> })._extensions;
  const extension = extensions?.['permessage-deflate'];
  if (!extension) return;
  const { server_no_context_takeover: forgets, client_max_window_bits: bits } = extension.params;
  if (!forgets) extension.compress = compressorFromHistory();
  // Some senders use 9 bits when they are asked for 8.
  const windowBits = Math.max(bits ?? constants.Z_MAX_WINDOWBITS, WINDOW_BITS);
  extension.decompress = inflaterFromHistory(socket, windowBits, maxInflatedBytes);
}
