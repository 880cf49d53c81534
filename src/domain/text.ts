/** Removes what a database cannot store faithfully: NUL and halves of surrogate pairs. */
export function cleanText(text: string): string {
  // A test is far quicker than a search by code point, and most texts end there.
  if (!text.includes('\0') && !/[\ud800-\udfff]/.test(text)) return text;
  return text.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\uFFFD');
}

/** One line in NFC, without the direction controls that would spill onto neighbouring text. */
export function cleanName(name: string): string {
  return cleanText(name)
    .replace(/\s+/gu, ' ')
    .replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '')
    .normalize('NFC')
    .trim();
}

export function cleanEmail(email: string): string {
  return cleanText(email).normalize('NFC').trim().toLowerCase();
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

/** The characters as a reader sees them, so that a flag or a letter with its accents is one. */
export function charactersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter('en');
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** As many whole characters from one end as fit in `codePoints`. Counting those bounds its size too. */
export function cutText(text: string, codePoints: number, keep: 'start' | 'end' = 'start'): string {
  if (text.length <= codePoints) return text;
  const characters = keep === 'start' ? charactersOf(text.slice(0, 2 * codePoints + 2)) : charactersOf(text).reverse();
  let used = 0;
  const kept = characters.filter((character) => (used += countCharacters(character)) <= codePoints);
  return (keep === 'start' ? kept : kept.reverse()).join('');
}
