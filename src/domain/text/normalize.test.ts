import { expect, test } from 'vitest';
import { normalize } from './normalize';

test('text of any script comes out as Unicode has it', () => {
  const text = 'Cafe\u0301 ﬁn مَرْحَبًا ｶﾞ हिन्दी Vie\u0302\u0323t '.repeat(3);
  for (const form of ['NFC', 'NFKC', 'NFKD'] as const) expect(normalize(text, form)).toBe(text.normalize(form));
});

test('a run of marks too long to sort is broken up, once, and loses none', () => {
  const once = normalize(`x${'\u0316'.repeat(70)}`, 'NFC');
  expect(once.split('\u034F').map(({ length }) => length)).toEqual([31, 30, 10]);
  expect(normalize(once, 'NFC')).toBe(once);
});
