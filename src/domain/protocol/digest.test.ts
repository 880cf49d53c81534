import { expect, test } from 'vitest';
import { digestOf } from './digest';

test('G11: the digest stays the sum of FNV-1a hashes that installed apps send', () => {
  expect([digestOf([]), digestOf(['a']), digestOf(['foobar', 'a'])]).toEqual([
    0,
    0xe40c292c | 0,
    (0xe40c292c + 0xbf9cf968) | 0,
  ]);
});
