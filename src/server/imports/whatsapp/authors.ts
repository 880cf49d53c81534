import { cleanName } from '@/domain/text/clean';
import { normalize } from '@/domain/text/normalize';
import { parseLogin } from '@/domain/workspace/logins';
import type { Candidate } from '../chat-preview';

// Fewer digits than these could end the numbers of two colleagues.
const TELLING_DIGITS = 8;

/** WhatsApp puts a tilde before a name that its owner chose, as opposed to one from the phone's contacts. */
export function authorNameOf(written: string): string {
  return cleanName(written.replace(/[\u200e\u200f]/g, '')).replace(/^~ ?(?=.)/, '');
}

function digitsOf(text: string): string | undefined {
  const login = parseLogin(text);
  return login?.kind === 'phone' ? login.text.replace('+', '') : undefined;
}

/** One number is one person, however a phone spaces it. */
export function authorKeyOf(name: string): string {
  const digits = digitsOf(name);
  return digits ? `phone:${digits}` : `name:${name}`;
}

/** The key of a name within one chat, since two phones may each have their own “Ana”. A number has no namesake. */
export function ownKeyOf(authorKey: string, chatKey: string): string | null {
  return authorKey.startsWith('name:') ? `${chatKey} ${authorKey}` : null;
}

function wordsOf(name: string): string[] {
  const plain = normalize(name, 'NFKD').replace(/\p{M}/gu, '');
  return plain.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** WhatsApp gives the country's code, and people often leave theirs out. */
function hasNumber({ login, phone }: Candidate, digits: string): boolean {
  return [login, phone].some((text) => {
    const own = digitsOf(text)?.replace(/^0/, '') ?? '';
    return own === digits || (!text.includes('+') && own.length >= TELLING_DIGITS && digits.endsWith(own));
  });
}

/** Makes a function that names the people whom an author is likely to be. */
export function suggesterOf(candidates: Candidate[]): (author: string) => string[] {
  const named = candidates.map((candidate) => ({ ...candidate, words: wordsOf(candidate.name) }));
  return (author) => {
    const [digits, words] = [digitsOf(author), wordsOf(author)];
    const holds = (whole: string[], part: string[]): boolean =>
      part.length > 0 && part.every((word) => whole.includes(word));
    // Contacts are saved as “Ana” or as “Ana Ruiz work”. “Ana Ruiz” may be another than a member called just “Ana”.
    const tests: ((person: (typeof named)[number]) => boolean)[] = digits
      ? [(person) => hasNumber(person, digits)]
      : [
          (person) => holds(person.words, words) && holds(words, person.words),
          (person) => holds(person.words, words) || (person.words.length > 1 && holds(words, person.words)),
        ];
    const found = tests.map((test) => named.filter(test)).find(({ length }) => length > 0);
    return found?.map(({ id }) => id) ?? [];
  };
}
