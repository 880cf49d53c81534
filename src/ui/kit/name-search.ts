import { fold } from '@/domain/messages/search';

/** With one space between its words, so that `night shift` finds `night-shift`, and no apostrophes. */
export function wordsOf(name: string): string {
  return fold(name)
    .replace(/['‘’ʼ]/g, '')
    .replace(/[\s_-]+/g, ' ');
}

/** Tests what `wordsOf` has given for every word of the query. */
export function matcherOf(query: string): (words: string) => boolean {
  const wanted = wordsOf(query).split(' ');
  return (words) => wanted.every((word) => words.includes(word));
}

export function hasEveryWord(name: string, query: string): boolean {
  return matcherOf(query)(wordsOf(name));
}

/** Keeps a text with each row, which is replaced when it changes. So a search folds no name again for each key. */
export function oncePerRow<Row extends object>(textOf: (row: Row) => string): (row: Row) => string {
  const texts = new WeakMap<Row, string>();
  return (row) => {
    let text = texts.get(row);
    if (text === undefined) texts.set(row, (text = textOf(row)));
    return text;
  };
}

export const wordsOfNamed = oncePerRow(({ name }: { name: string }) => wordsOf(name));

export function findNamed<Row extends { name: string }>(rows: Row[], query: string): Row[] {
  const matches = matcherOf(query);
  return rows.filter((row) => matches(wordsOfNamed(row)));
}
