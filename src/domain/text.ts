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
