import { buffer } from 'node:stream/consumers';
import type { FileStore } from '../files/file-store';

// Room for a camera's metadata, which comes before a JPEG's size.
const HEADER_BYTES = 256 * 1024;
const LONGEST_SIDE = 100_000;
const ORIENTATION_TAG = 0x112;

type Sides = [width: number, height: number];

/** Whether Exif data says that the picture is stored on its side. */
function isTurned(tiff: Buffer): boolean {
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittle = tiff[0] === 0x49;
  const directory = view.getUint32(4, isLittle);
  for (let index = 0; index < view.getUint16(directory, isLittle); index++) {
    const entry = directory + 2 + 12 * index;
    if (view.getUint16(entry, isLittle) === ORIENTATION_TAG) return view.getUint16(entry + 8, isLittle) > 4;
  }
  return false;
}

function sidesOfJpeg(bytes: Buffer): Sides {
  let turned = false;
  for (let at = 2; ; at += 2 + bytes.readUInt16BE(at + 2)) {
    const marker = bytes.readUInt16BE(at);
    if (marker === 0xffe1 && bytes.toString('latin1', at + 4, at + 8) === 'Exif')
      turned = isTurned(bytes.subarray(at + 10));
    if (marker < 0xffc0 || marker > 0xffc2) continue;
    const [height, width] = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
    return turned ? [height, width] : [width, height];
  }
}

function sidesOfWebp(bytes: Buffer): Sides {
  const form = bytes.toString('latin1', 12, 16);
  if (form === 'VP8X') return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
  if (form !== 'VP8L') return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
  const bits = bytes.readUInt32LE(21);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}

function sidesOf(bytes: Buffer): Sides {
  const start = bytes.toString('latin1', 0, 12);
  if (start.startsWith('\x89PNG')) return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (start.startsWith('GIF8')) return [bytes.readUInt16LE(6), bytes.readUInt16LE(8)];
  if (start.startsWith('\xff\xd8')) return sidesOfJpeg(bytes);
  return start.endsWith('WEBP') ? sidesOfWebp(bytes) : [0, 0];
}

/** Of the upright picture, from its header alone. Null for anything but a PNG, GIF, JPEG or WebP. */
export async function readPictureSize(store: FileStore, id: string): Promise<{ width: number; height: number } | null> {
  const header = await buffer(store.read(id, { start: 0, end: HEADER_BYTES - 1 }));
  try {
    const [width, height] = sidesOf(header);
    return Math.min(width, height) > 0 && Math.max(width, height) <= LONGEST_SIDE ? { width, height } : null;
  } catch (error) {
    // The header ends too soon.
    if (error instanceof RangeError) return null;
    throw error;
  }
}
