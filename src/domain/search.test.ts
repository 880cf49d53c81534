import { expect, test } from 'vitest';
import { termsOf } from './search';

test('punctuation around a word is left out, unless it is all there is', () => {
  expect(termsOf('(Friday) “dock”: 10:30, :)')).toEqual(['friday', 'dock', '10:30', ':)']);
});
