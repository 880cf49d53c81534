import type { MessageRow } from '../rows/row';
import { withAsciiDigits } from '../text/digits';
import { normalize } from '../text/normalize';
import { filesOf, hasFiles, type Attachment } from './files';

// Accents of Latin, Greek and Cyrillic, and the optional marks of Hebrew and Arabic. Other scripts' marks are letters.
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u0610-\u061a]|[\u064b-\u065f]|\u0670|[\u06d6-\u06ed]|\u0640/g;

/** What Unicode keeps apart, and people type for one another. */
const ALIKE: Record<string, string> = {
  ...{ ς: 'σ', ß: 'ss', ø: 'o', đ: 'd', ł: 'l', ı: 'i', æ: 'ae', œ: 'oe' },
  ...{ '‘': "'", '’': "'", '\u02bc': "'", '\u2010': '-' },
  // Yeh: without dots, Persian and Urdu.
  ...{ '\u0649': '\u064a', '\u06cc': '\u064a', '\u06d2': '\u064a' },
  // Heh: teh marbuta, and the Persian and Urdu forms.
  ...{ '\u0629': '\u0647', '\u06d5': '\u0647', '\u06be': '\u0647', '\u06c1': '\u0647', '\u06c3': '\u0647' },
  // The Persian kaf, and alef wasla.
  ...{ '\u06a9': '\u0643', '\u0671': '\u0627' },
  // The Arabic comma, semicolon, question mark and separators of numbers.
  ...{ '\u060c': ',', '\u061b': ';', '\u061f': '?', '\u066b': '.', '\u066c': ',' },
};
const HAS_ALIKE = new RegExp(`[${Object.keys(ALIKE).join('')}]`, 'g');

export function isPlainAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

/**
 * For matching that is blind to case, accents, what cannot be seen, and the shapes of letters and digits.
 * The server stores its output, so a change here needs a migration that folds the stored texts again.
 */
export function fold(text: string): string {
  if (isPlainAscii(text)) return text.toLowerCase();
  const letters = normalize(text, 'NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(HAS_ALIKE, (character) => ALIKE[character] ?? character);
  return withAsciiDigits(letters);
}

/** Those that are on their way count, and those that were cancelled do not. */
export function searchableFiles(message: Pick<MessageRow, 'attachments' | 'announced'>): Attachment[] {
  return filesOf(message).filter(({ state }) => state !== 'cancelled');
}

export function searchableText(message: Pick<MessageRow, 'text' | 'attachments' | 'announced'>): string {
  const { text } = message;
  return hasFiles(message) ? [text, ...searchableFiles(message).map(({ name }) => name)].join('\n') : text;
}
