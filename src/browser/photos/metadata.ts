import type { PhotoNote } from '@/engine/store/schema';
import { viewOf, type Bytes, type Contents } from './containers';

const TAGS = { orientation: 0x112, gps: 0x8825, latitude: 2, longitude: 4 };
// Each format puts a few bytes of its own before the EXIF.
const LONGEST_PREFIX = 20;

export interface Metadata {
  position: PhotoNote['position'];
  /** Whether the picture would lie on its side, or be mirrored, without its metadata. */
  isTurned: boolean;
}

function readExif(view: DataView): Metadata {
  const isLittle = view.getUint8(0) === 0x49;
  const valueOf = (directory: number, tag: number): number | undefined => {
    for (let index = 0; index < view.getUint16(directory, isLittle); index++) {
      const entry = directory + 2 + 12 * index;
      if (view.getUint16(entry, isLittle) !== tag) continue;
      return tag === TAGS.orientation ? view.getUint16(entry + 8, isLittle) : view.getUint32(entry + 8, isLittle);
    }
    return undefined;
  };
  const first = view.getUint32(4, isLittle);
  const gps = valueOf(first, TAGS.gps);
  // A camera without a fix, and Android's picker, leave the fields there with zeros in them.
  const isSet = (tag: number): boolean => {
    const at = gps ? valueOf(gps, tag) : undefined;
    return at !== undefined && [0, 8, 16].some((part) => view.getUint32(at + part, isLittle) !== 0);
  };
  return {
    position: isSet(TAGS.latitude) || isSet(TAGS.longitude) ? 'held' : 'none',
    isTurned: (valueOf(first, TAGS.orientation) ?? 1) > 1,
  };
}

function readPart(part: Bytes): Metadata {
  const text = new TextDecoder('latin1').decode(part);
  const exifAt = text.slice(0, LONGEST_PREFIX).search(/II\*\0|MM\0\*/);
  // XMP spells the field's name out.
  if (exifAt < 0) return { position: /GPSLatitude/i.test(text) ? 'held' : 'none', isTurned: false };
  try {
    return readExif(viewOf(part.subarray(exifAt)));
  } catch (error) {
    // A browser may still find an orientation in damaged EXIF, so such a picture is redrawn.
    if (error instanceof RangeError) return { position: 'unknown', isTurned: true };
    throw error;
  }
}

export function readMetadata(contents: Contents | null): Metadata {
  if (!contents) return { position: 'unknown', isTurned: false };
  const parts = contents.metadata.map(readPart);
  const has = (position: Metadata['position']): boolean => parts.some((part) => part.position === position);
  return {
    position: has('held') ? 'held' : has('unknown') || contents.hasUnreadable ? 'unknown' : 'none',
    isTurned: parts.some(({ isTurned }) => isTurned),
  };
}
