import { constants, inflateRawSync } from 'node:zlib';
import type { Way } from './link';

const WINDOW_BYTES = 32_768;
const SHOWN_CHARACTERS = 700;
const CONTROL_FRAMES: Record<number, string> = { 8: '(close)', 9: '(ping)', 10: '(pong)' };

type Print = (size: number, text: string) => void;

/** Takes one direction of a WebSocket, and prints each frame's size as carried and its text as meant. */
function frameReader(print: Print) {
  let [unread, dictionary] = [Buffer.alloc(0), Buffer.alloc(1)];
  return (bytes: Buffer) => {
    unread = Buffer.concat([unread, bytes]);
    while (unread.length >= 2) {
      const [flags, short, maskBytes] = [unread[0]!, unread[1]! & 127, unread[1]! & 128 ? 4 : 0];
      const start = 2 + (short === 127 ? 8 : short === 126 ? 2 : 0) + maskBytes;
      if (unread.length < start) return;
      const end = start + (short === 127 ? unread.readUInt32BE(6) : short === 126 ? unread.readUInt16BE(2) : short);
      if (unread.length < end) return;
      const mask = unread.subarray(start - maskBytes, start);
      let payload = Buffer.from(unread.subarray(start, end).map((byte, index) => byte ^ (mask[index % 4] ?? 0)));
      unread = unread.subarray(end);
      if (flags & 64) {
        payload = inflateRawSync(payload, { dictionary, finishFlush: constants.Z_SYNC_FLUSH });
        dictionary = Buffer.concat([dictionary, payload]).subarray(-WINDOW_BYTES);
      }
      print(end, CONTROL_FRAMES[flags & 15] ?? payload.toString());
    }
  };
}

/** Prints a line for each piece of HTTP and each frame that a link carries. */
export function traceOf(name: string) {
  return () => {
    const printer = (way: Way) => (size: number, text: string) => {
      const seconds = (performance.now() / 1000).toFixed(2);
      const shown = text.replace(/\r\n/g, ' | ').replace(/[^ -~].*/s, '…');
      console.log(
        `${seconds} ${name} ${way.padEnd(4)} ${String(size).padStart(5)} B ${shown.slice(0, SHOWN_CHARACTERS)}`,
      );
    };
    const frames = { up: frameReader(printer('up')), down: frameReader(printer('down')) };
    let isSocket = false;
    return (way: Way, bytes: Buffer) => {
      if (isSocket) return frames[way](bytes);
      const text = bytes.toString('latin1');
      isSocket = text.startsWith('HTTP/1.1 101');
      const end = isSocket ? text.indexOf('\r\n\r\n') + 4 : bytes.length;
      printer(way)(end, text.slice(0, end));
      if (isSocket) frames.down(bytes.subarray(end));
    };
  };
}
