import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byName } from './by-name';

test('names sort as the locale would sort them', () => {
  const name = fc.string({ unit: fc.constantFrom(...'abzABZ09 -_.éÅ'), maxLength: 4 });
  fc.assert(
    fc.property(name, name, (first, second) => {
      expect(byName({ name: first }, { name: second })).toBe(first.localeCompare(second));
    }),
    { seed: 1, numRuns: 5_000 },
  );
});
