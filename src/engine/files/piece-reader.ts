import { PIECE_BYTES } from '../store/pieces';

/**
 * Reads a file piece by piece into buffers that the caller hands back. With a new buffer for each piece,
 * Chromium lets over 100 MB of them pile up before it collects any.
 */
export class PieceReader {
  readonly #stream: ReadableStreamBYOBReader | undefined;
  #start = 0;

  constructor(private readonly source: Blob) {
    try {
      this.#stream = source.stream().getReader({ mode: 'byob' });
    } catch {
      // Safari has no such reader.
    }
  }

  async next(spare: ArrayBuffer | undefined): Promise<ArrayBuffer> {
    const start = this.#start;
    const length = Math.min(PIECE_BYTES, this.source.size - start);
    this.#start += length;
    const piece = this.#stream
      ? await fill(this.#stream, spare?.byteLength === length ? spare : new ArrayBuffer(length)).catch(() => null)
      : await this.source.slice(start, start + length).arrayBuffer();
    if (piece?.byteLength !== length) throw new DOMException('The file has changed or gone.', 'NotReadableError');
    return piece;
  }

  close(): void {
    // It rejects only if reading has failed, which `next` has reported.
    this.#stream?.cancel().catch(() => undefined);
  }
}

async function fill(stream: ReadableStreamBYOBReader, empty: ArrayBuffer): Promise<ArrayBuffer | null> {
  let buffer = empty;
  for (let filled = 0; filled < buffer.byteLength;) {
    const { value, done } = await stream.read(new Uint8Array(buffer, filled));
    if (done) return null;
    filled += value.length;
    buffer = value.buffer;
  }
  return buffer;
}
