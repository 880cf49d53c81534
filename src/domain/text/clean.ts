import { normalize } from './normalize';

/** Removes what a database cannot store faithfully: NUL and halves of surrogate pairs. */
export function cleanText(text: string): string {
  // A test is far quicker than a search by code point, and most texts end there.
  if (!text.includes('\0') && !/[\ud800-\udfff]/.test(text)) return text;
  return text.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\uFFFD');
}

/** One line in NFC, without the direction controls that would spill onto neighbouring text. */
export function cleanName(name: string): string {
  const line = cleanText(name)
    .replace(/\s+/gu, ' ')
    .replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '');
  return normalize(line, 'NFC').trim();
}

export function cleanEmail(email: string): string {
  return normalize(cleanText(email), 'NFC').trim().toLowerCase();
}

/** Counts code points, so that an emoji is not charged twice. */
export function countCharacters(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0);
}

/** In UTF-8. Most text needs no encoding to tell. */
export function countBytes(text: string): number {
  return /[\u0080-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length;
}

/** Whether a reader would see nothing: only spaces, controls and invisible signs such as a zero-width space. */
export function isBlank(text: string): boolean {
  // Most texts are told without the time that Unicode's tables take to load.
  if (/[!-~]/.test(text)) return false;
  return text === '' || !/[^\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800]/u.test(text);
}

/** A message as it is sent: without blank lines around it, but with its first line's indentation. */
export function trimMessage(typed: string): string {
  if (isBlank(typed)) return '';
  const text = typed.slice(typed.lastIndexOf('\n', typed.search(/\S/)) + 1).trimEnd();
  // One space before a single line is a slip, and not an indentation.
  return /^ \S.*$/.test(text) ? text.slice(1) : text;
}

let segmenter: Intl.Segmenter | undefined;

/** Null for ASCII, which needs no segmenter. Making one takes some milliseconds. */
function segmentsOf(text: string): Intl.Segments | null {
  return /[\u0080-\uffff]/.test(text) ? (segmenter ??= new Intl.Segmenter('en')).segment(text) : null;
}

/** The characters as a reader sees them, so that a flag or a letter with its accents is one. */
export function charactersOf(text: string): string[] {
  const segments = segmentsOf(text);
  return segments ? Array.from(segments, ({ segment }) => segment) : [...text];
}

/** As many whole characters from one end as fit in `codePoints`. Counting those bounds its size too. */
export function cutText(text: string, codePoints: number, keep: 'start' | 'end' = 'start'): string {
  if (text.length <= codePoints) return text;
  if (keep === 'start') {
    const { length } = [...text.slice(0, 2 * codePoints)].slice(0, codePoints).join('');
    // A first character that is too long by itself is cut, or nothing would be left.
    return text.slice(0, segmentsOf(text)?.containing(length)?.index || length);
  }
  const start = text.length - [...text.slice(-2 * codePoints)].slice(-codePoints).join('').length;
  const before = segmentsOf(text)?.containing(start - 1);
  return text.slice(before ? before.index + before.segment.length : start);
}
