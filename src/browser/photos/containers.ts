// Splits a JPEG, PNG, WebP or GIF into what draws the picture and what only describes it.

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Contents {
  type: 'image/jpeg' | 'image/png' | 'image/webp' | 'image/gif';
  /** Joined, these are the same picture without its metadata. */
  picture: Bytes[];
  metadata: Bytes[];
  /** Whether some metadata is compressed, or follows the picture as a motion photo's video does. */
  hasUnreadable: boolean;
  isAnimated: boolean;
}

const PNG_PICTURE_CHUNKS = /^(IHDR|PLTE|IDAT|IEND|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|sBIT|pHYs|acTL|fcTL|fdAT)$/;
const WEBP_PICTURE_CHUNKS = /^(VP8[ LX]|ALPH|ANIM|ANMF|ICCP)$/;
const WEBP_METADATA_FLAGS = 0b1100;

function textAt(bytes: Bytes, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

export function viewOf(bytes: Bytes): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function empty(type: Contents['type'], header: Bytes): Contents {
  return { type, picture: [header], metadata: [], hasUnreadable: false, isAnimated: false };
}

/** Where the compressed data that begins at `start` meets a marker that is not its own. */
function endOfScan(bytes: Bytes, start: number): number {
  for (let at = bytes.indexOf(0xff, start); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const next = bytes[at + 1] ?? 0;
    if (next !== 0 && (next < 0xd0 || next > 0xd7)) return at;
  }
  return bytes.length;
}

function splitJpeg(bytes: Bytes): Contents | null {
  const [contents, view] = [empty('image/jpeg', bytes.subarray(0, 2)), viewOf(bytes)];
  for (let at = 2; view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    if (marker === 0xd9) {
      contents.picture.push(bytes.subarray(at, at + 2));
      return { ...contents, hasUnreadable: at + 2 < bytes.length };
    }
    if (marker === 0xff) {
      at++;
      continue;
    }
    const headerEnd = at + 2 + view.getUint16(at + 2);
    const end = marker === 0xda ? endOfScan(bytes, headerEnd) : headerEnd;
    // These three say how to read the colours.
    const isMetadata = marker >= 0xe0 && !/^(JFIF|ICC_PROFILE|Adobe)/.test(textAt(bytes, at + 4, 11));
    contents[isMetadata ? 'metadata' : 'picture'].push(bytes.subarray(at, end));
    at = end;
  }
  return null;
}

function splitPng(bytes: Bytes): Contents {
  const [contents, view] = [empty('image/png', bytes.subarray(0, 8)), viewOf(bytes)];
  for (let at = 8; ;) {
    const [name, end] = [textAt(bytes, at + 4, 4), at + 12 + view.getUint32(at)];
    contents[PNG_PICTURE_CHUNKS.test(name) ? 'picture' : 'metadata'].push(bytes.subarray(at, end));
    if (name === 'acTL') contents.isAnimated = true;
    if (/^[tzi][ET]Xt$/.test(name) && /^(Raw profile|XML:com)/.test(textAt(bytes, at + 8, 11)))
      contents.hasUnreadable = true;
    if (name === 'IEND') return { ...contents, hasUnreadable: contents.hasUnreadable || end < bytes.length };
    at = end;
  }
}

function splitWebp(bytes: Bytes): Contents | null {
  const header = bytes.slice(0, 12);
  const [contents, view] = [empty('image/webp', header), viewOf(bytes)];
  const length = 8 + view.getUint32(4, true);
  if (length > bytes.length) return null;
  for (let at = 12; at < length;) {
    const [name, size] = [textAt(bytes, at, 4), view.getUint32(at + 4, true)];
    const end = at + 8 + size + (size % 2);
    const chunk = name === 'VP8X' ? bytes.slice(at, end) : bytes.subarray(at, end);
    if (name === 'VP8X') chunk[8] = view.getUint8(at + 8) & ~WEBP_METADATA_FLAGS;
    if (name === 'ANIM') contents.isAnimated = true;
    contents[WEBP_PICTURE_CHUNKS.test(name) ? 'picture' : 'metadata'].push(chunk);
    at = end;
  }
  const keptBytes = contents.picture.reduce((sum, part) => sum + part.length, 0);
  viewOf(header).setUint32(4, keptBytes - 8, true);
  return { ...contents, hasUnreadable: length < bytes.length };
}

function splitGif(bytes: Bytes): Contents | null {
  const view = viewOf(bytes);
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let at = 13 + paletteBytes(view.getUint8(10));
  const contents = empty('image/gif', bytes.subarray(0, at));
  let frames = 0;
  while (view.getUint8(at) !== 0x3b) {
    const isFrame = bytes[at] === 0x2c;
    if (!isFrame && bytes[at] !== 0x21) return null;
    let end = isFrame ? at + 11 + paletteBytes(view.getUint8(at + 9)) : at + 2;
    while (view.getUint8(end) > 0) end += view.getUint8(end) + 1;
    // These two extensions time the frames and repeat them.
    const isPicture = isFrame || bytes[at + 1] === 0xf9 || textAt(bytes, at + 3, 8) === 'NETSCAPE';
    contents[isPicture ? 'picture' : 'metadata'].push(bytes.subarray(at, end + 1));
    frames += Number(isFrame);
    at = end + 1;
  }
  contents.picture.push(bytes.subarray(at, at + 1));
  return { ...contents, hasUnreadable: at + 1 < bytes.length, isAnimated: frames > 1 };
}

/** Goes by the bytes, since a name or type may be wrong. Null for another format, or a damaged file. */
export function splitPicture(bytes: Bytes): Contents | null {
  const start = textAt(bytes, 0, 12);
  try {
    if (start.startsWith('\xff\xd8')) return splitJpeg(bytes);
    if (start.startsWith('\x89PNG')) return splitPng(bytes);
    if (start.startsWith('GIF8')) return splitGif(bytes);
    return start.startsWith('RIFF') && start.endsWith('WEBP') ? splitWebp(bytes) : null;
  } catch (error) {
    // A length pointed past the end.
    if (error instanceof RangeError) return null;
    throw error;
  }
}
