import { expect, test } from 'vitest';
import { byNameIn } from './by-name';

test.each([
  ['en', ['deck-2', 'Deck-10', 'école', 'ñu', 'nube', 'Zone', 'عمر']],
  ['es', ['nube', 'ñu']],
  ['ar', ['عمر', 'deck-2', 'Deck-10']],
])('names sort as in %s, without regard to case, and numbers in them by size', (locale, names) => {
  const sorted = names.map((name) => ({ name }));
  expect(sorted.toReversed().sort(byNameIn(locale))).toEqual(sorted);
});
