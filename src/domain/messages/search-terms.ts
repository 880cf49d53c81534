import { fold } from './search';

const PUNCTUATION_AROUND = /^["'“”„«»([]+|["'“”«»)\],;:.?!]+$/g;

// Keyboards pair these in every order, so any of them opens a phrase and any closes it.
const QUOTES = '"“”„‟«»‹›「」『』';
const ANY_QUOTE = new RegExp(`[${QUOTES}]`, 'g');
// A quote right after a digit opens nothing: it stands for inches.
const QUOTED = new RegExp(`\\d[${QUOTES}]|[([]*[${QUOTES}]([^${QUOTES}]*)[${QUOTES}][)\\],;:.?!]*`, 'g');

/** All the white space that `fold` leaves. Within a phrase, any run of it matches any other. */
export const SPACES = ' \t\n\v\f\r\u1680\u2028\u2029';
/** A phrase is read past these, since a reader does not see them around emphasis or code. */
export const MARKS = '*_~`';
const ANY_MARK = new RegExp(`[${MARKS}]`, 'g');

function splitWords(folded: string): string[] {
  return folded.split(/[\s\0]+/).filter(Boolean);
}

function trimmedWords(folded: string): string[] {
  return splitWords(folded).map((word) => word.replace(PUNCTUATION_AROUND, '') || word);
}

/** A query as older apps mean it, in which quotes are only punctuation. */
export function wordTermsOf(query: string): string[] {
  return [...new Set(trimmedWords(fold(query)))];
}

/** A term is a folded word, or a phrase with single spaces. A quote that is never closed is left out. */
export function termsOf(query: string): string[] {
  const quoted: string[] = [];
  const rest = fold(query).replace(QUOTED, (whole, inside: string | undefined) => {
    if (inside === undefined) return whole;
    const words = splitWords(inside.replace(ANY_MARK, ''));
    quoted.push(...(words.length > 1 ? [words.join(' ')] : splitWords(inside)));
    return ' ';
  });
  const words = trimmedWords(rest).flatMap((word) => splitWords(word.replace(ANY_QUOTE, ' ')));
  return [...new Set([...quoted, ...words])];
}

export function isPhrase(term: string): boolean {
  return term.includes(' ');
}

/** A term may lie anywhere in a word, which also suits scripts without spaces. */
export function holdsTerm(folded: string, term: string): boolean {
  if (!isPhrase(term)) return folded.includes(term);
  return (
    term.split(' ').every((word) => folded.includes(word)) &&
    folded.replace(ANY_MARK, '').replace(/\s+/g, ' ').includes(term)
  );
}
