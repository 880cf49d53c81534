import { fold } from '@/domain/messages/search';

/** With one space between its words, so that `night shift` finds `night-shift`. */
export function wordsOf(name: string): string {
  return fold(name).replace(/[\s_-]+/g, ' ');
}

export function hasEveryWord(name: string, query: string): boolean {
  const words = wordsOf(name);
  return wordsOf(query)
    .split(' ')
    .every((word) => words.includes(word));
}
