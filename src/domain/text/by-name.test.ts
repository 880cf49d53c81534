import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byName } from './by-name';

test('names sort as the locale would sort them, and numbers in them by size', () => {
  const name = fc.string({ unit: fc.constantFrom(...'abzABZ0129 -_.éÅ', '00', '1234567890'), maxLength: 4 });
  fc.assert(
    fc.property(name, name, (first, second) => {
      expect(byName({ name: first }, { name: second })).toBe(first.localeCompare(second, undefined, { numeric: true }));
    }),
    { seed: 1, numRuns: 5_000 },
  );
});
