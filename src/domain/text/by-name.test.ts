import { expect, test } from 'vitest';
import { byName } from './by-name';

test('names sort without regard to case or accents, and numbers in them by size', () => {
  const sorted = ['deck-2', 'Deck-10', 'école', 'Zone'].map((name) => ({ name }));
  expect(sorted.toReversed().sort(byName)).toEqual(sorted);
});
