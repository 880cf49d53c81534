import { isUtf8 } from 'node:buffer';
import { phrase } from '@/domain/language/phrase';
import { rosterLimits } from '@/domain/roster/limits';
import { CodedError } from '@/domain/validation/errors';

/** A ZIP, as .xlsx, .ods and .numbers are, and the older .xls. */
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];

function encodingOf(file: Buffer): string {
  const mark = file.toString('hex', 0, 2);
  if (mark === 'fffe') return 'utf-16le';
  if (mark === 'feff') return 'utf-16be';
  // Without a mark, the first zero is the upper half of an ASCII character.
  const start = file.subarray(0, 200);
  const zero = start.indexOf(0);
  if (zero < start.lastIndexOf(0)) return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
  return mark === 'efbb' || isUtf8(file) ? 'utf-8' : 'windows-1252';
}

/** The text of a file as a spreadsheet saves it. */
export function decodeRoster(file: Buffer): string {
  if (WORKBOOK_SIGNATURES.includes(file.toString('hex', 0, 4)))
    throw new CodedError('BAD_USER_INPUT', 'refusal.rosterWorkbook', 'file');
  const most = rosterLimits.kilobytes;
  if (file.length > most * 1_000)
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.rosterTooLarge', { most }), 'file');
  const decoder = new TextDecoder(encodingOf(file));
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and so loses ’, Š and œ.
  return decoder.decode(file, { stream: true }) + decoder.decode();
}

const DAMAGE = [
  // What a spreadsheet writes for letters that its encoding lacks, and a decoder for bytes that it cannot read.
  /\?\?|\p{L}\?|\?\p{L}|[\uFFFD\u0080-\u009F]/u,
  // UTF-8 that was read as Windows-1252 and saved again.
  /[ÂÃ][\u00A0-\u00BF‰‘“]/,
  // Arabic or Cyrillic in its own Windows encoding.
  /[\u00C0-\u00FF]{5}|^[\u00C0-\u00FF ]{4,}$/,
  // The accented letters of the older Mac encoding.
  /\p{Ll}Ž|\p{L}[‡ˆ‰‹ŸŒ]\p{Ll}|\p{Ll}[–—]\p{Ll}/u,
];

/** Whether letters were lost to an encoding that cannot be told from Windows-1252. */
export function isGarbled(text: string): boolean {
  return DAMAGE.some((pattern) => pattern.test(text));
}
