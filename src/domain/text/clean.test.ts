import { expect, test } from 'vitest';
import { cutText, isBlank, trimMessage } from './clean';

test.each(['', ' \n', '\u200b', '\u3164\u2800', '\u200e\u00ad\ufe0f'])('%j is blank', (text) => {
  expect([isBlank(text), trimMessage(text)]).toEqual([true, '']);
});

test.each([
  ['\n \n  a\n  b \n', '  a\n  b'],
  ['\ta', '\ta'],
  [' a\n b', ' a\n b'],
  [' a ', 'a'],
  ['\u200b好', '\u200b好'],
])('%j is sent as %j', (typed, sent) => expect(trimMessage(typed)).toBe(sent));

test.each(['🇳🇴', '👩🏽‍🚀', 'e\u0301', 'कि'])('%s is never cut in two', (character) => {
  const text = character.repeat(10);
  const { length } = [...character];
  for (const keep of ['start', 'end'] as const) expect(cutText(text, 4 * length - 1, keep)).toBe(character.repeat(3));
});
