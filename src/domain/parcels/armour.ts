import { fromBase64, toBase64 } from '../primitives/base64';
import type { Bytes } from './bytes';
import { readEnvelope, type Label } from './envelope';
import { tooLarge, UnreadableParcel } from './refusals';

// A parcel or an answer as text, which is a released format: base64 without padding, between two marker lines.
// Only the characters of base64 count, in the markers too, so nothing that mail does between them matters.

/** Room for the largest parcel in UTF-16, or quoted several times in one mail. Check it before reading a file. */
export const MAX_ARMOURED_BYTES = 8_000_000;

const LINE_BYTES = 48;
const BEGINNING = /BEGINWAYPOST(?:PARCEL|ANSWER)/;
const ENDING = /ENDWAYPOST(?:PARCEL|ANSWER)/;

export function armour(bytes: Bytes): string {
  const name = `WAYPOST ${readEnvelope(bytes).label.kind.toUpperCase()}`;
  const lines = [`-----BEGIN ${name}-----`];
  for (let start = 0; start < bytes.length; start += LINE_BYTES)
    lines.push(toBase64(bytes.subarray(start, start + LINE_BYTES)).replace(/=+$/, ''));
  return `${lines.join('\n')}\n-----END ${name}-----\n`;
}

/** A parcel and its answer share the middle of their names. */
export function fileNameOf({ kind, id }: Label): string {
  return `waypost-${kind}-${id.replace(/[^a-z\d]/gi, '').slice(-8)}.txt`;
}

/** Undoes UTF-16, quoted-printable and HTML, in that order, and then drops wrapping and quoting. */
function significantCharacters(file: Bytes): string {
  return new TextDecoder()
    .decode(file.filter((byte) => byte !== 0))
    .replace(/=\r?\n/g, '')
    .replace(/=([\dA-F]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/<\/?[a-z][a-z\d:]*(?:\s[^<>]*|\/)?>|&[a-z]+;/gi, '')
    .replace(/&#(\d+|x[\da-f]+);/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)))
    .replace(/[^A-Za-z\d+/]+/g, '');
}

function readBlock(base64: string | null): Bytes | UnreadableParcel {
  if (!base64 || base64.length < 4) return new UnreadableParcel('refusal.parcelCut');
  // One character alone holds no whole byte.
  const bytes = fromBase64(base64.length % 4 === 1 ? base64.slice(0, -1) : base64);
  try {
    readEnvelope(bytes);
    return bytes;
  } catch (error) {
    if (error instanceof UnreadableParcel) return error;
    throw error;
  }
}

/** Each parcel or answer in a file, once and in order, or why it cannot be read. Never empty. */
export function unarmour(file: Bytes): (Bytes | UnreadableParcel)[] {
  if (file.length > MAX_ARMOURED_BYTES) return [tooLarge(MAX_ARMOURED_BYTES)];
  const [, ...beginnings] = significantCharacters(file).split(BEGINNING);
  const blocks = beginnings.map((text) => (ENDING.test(text) ? text.slice(0, text.search(ENDING)) : null));
  return blocks.length > 0 ? [...new Set(blocks)].map(readBlock) : [new UnreadableParcel('refusal.notAParcel')];
}
