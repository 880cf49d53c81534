import { expect, test } from 'vitest';
import { mentionsIn } from './mentions';

test.each([
  ['Deck', '＠Deck', true],
  ['Deck', 'お願い@Ｄｅｃｋさん', true],
  ['Deck', '_@Deck_', true],
  ['Deck', '```note\n@Deck``` ok', false],
  ['Deck', '```\ncode``` @Deck', true],
  ['Deck', '> ~~~\n> @Deck', false],
  ['Deck', '`a\n@Deck`', false],
  ['Deck', 'https://example.org/?to=@Deck', false],
  ['Deck', '[@Deck](https://example.org)', false],
  ['Deck', 'josé@Deck', false],
  ["O'Deck", '@O’Deck', true],
  ['O’Deck', "@o'deck's turn", true],
  ['Fore-Deck', '@Fore\u2011Deck', true],
  ['山田 太郎', '＠山田\u3000太郎さん', true],
  ['Zoë', '@Zoe\u0308', true],
  ['Zoe', '@Zoe\u0308', false],
  ['أحمد', '@احمد', true],
  ['إيمان', '@إِيمَان', true],
  ['İpek', '@İPEK', true],
  ['Νίκος', '@ΝΊΚΟΣ', true],
  ['דן', 'ל@דן', true],
  ['דן', '@דניאל @דןי', false],
  ['राम', '@रामू', false],
  ['_deck_', '@_deck_', true],
])('%s is mentioned in %j: %s', (name, text, expected) => {
  expect(mentionsIn(text, [{ name }])({ name })).toBe(expected);
});

test('the names are not read again for each mention', () => {
  let reads = 0;
  const people = Array.from({ length: 100 }, (_, index) => ({
    get name() {
      return (reads++, `a${index}`);
    },
  }));
  expect(mentionsIn('**hi** @a1\n'.repeat(500), people)({ name: 'a1' })).toBe(true);
  expect(reads).toBeLessThan(2 * people.length);
});
