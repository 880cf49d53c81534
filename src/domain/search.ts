import * as z from 'zod/mini';
import type { MessageRow } from './rows';

export const SEARCH_RESULTS = 50;

// Accents of Latin, Greek and Cyrillic, and the optional vowel marks of Hebrew and Arabic. Other scripts' marks are letters.
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0640/g;
// Letters that carry their accent in a way that Unicode does not take apart.
const PLAIN_LETTERS: Record<string, string> = { ς: 'σ', ß: 'ss', ø: 'o', đ: 'd', ł: 'l', ı: 'i', æ: 'ae', œ: 'oe' };

const PUNCTUATION_AROUND = /^["'“”„«»([]+|["'“”«»)\],;:.?!]+$/g;

export function isPlainAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

/**
 * For matching that is blind to case, accents and the shape of an apostrophe.
 * The server stores its output, so a search has to find what earlier releases made of a text too.
 */
export function fold(text: string): string {
  if (isPlainAscii(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[‘’]/g, "'")
    .replace(/[ςßøđłıæœ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

export const searchSchema = z.object({
  query: z.string().check(z.maxLength(200, 'A search can be at most 200 characters long.')),
  channelId: z.nullish(z.string()),
  authorId: z.nullish(z.string()),
});
export type Search = z.infer<typeof searchSchema>;

/** A message matches if it holds every term, anywhere in a word, which also suits scripts without spaces. */
export function termsOf(query: string): string[] {
  return [
    ...new Set(
      fold(query)
        .split(/[\s\0]+/)
        .map((term) => term.replace(PUNCTUATION_AROUND, '') || term)
        .filter(Boolean),
    ),
  ];
}

export function searchableText({ text, attachments }: Pick<MessageRow, 'text' | 'attachments'>): string {
  return attachments.length === 0 ? text : [text, ...attachments.map(({ name }) => name)].join('\n');
}

export function matchesTerms(message: Pick<MessageRow, 'text' | 'attachments'>, terms: string[]): boolean {
  const folded = fold(searchableText(message));
  return terms.every((term) => folded.includes(term));
}

export function newestFirst(first: Pick<MessageRow, 'arrivedAt' | 'position'>, second: typeof first): number {
  return second.arrivedAt - first.arrivedAt || second.position - first.position;
}
