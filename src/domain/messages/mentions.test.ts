import { expect, test } from 'vitest';
import { indexNamesakes, mentionsUser, resolveMentions } from './mentioned';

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
  expect(mentionsUser({ text }, 'id', () => indexNamesakes([{ id: 'id', name }]))).toBe(expected);
});

test('the names are not read again for each mention', () => {
  let reads = 0;
  const people = Array.from({ length: 100 }, (_, index) => ({
    id: `${index}`,
    get name() {
      return (reads++, `a${index}`);
    },
  }));
  expect(mentionsUser({ text: '**hi** @a1\n'.repeat(500) }, '1', () => indexNamesakes(people))).toBe(true);
  expect(reads).toBeLessThan(2 * people.length);
});

const crew = indexNamesakes([
  { id: 'first', name: 'Deck' },
  { id: 'second', name: 'Deck' },
  { id: 'crew', name: 'Deck crew' },
]);

test.each([
  ['@deck', [], [{ name: 'deck', userIds: ['first', 'second'] }]],
  ['@Deck', [{ name: 'Deck', userIds: ['second'] }], [{ name: 'Deck', userIds: ['second'] }]],
  ['@Deck crew', [{ name: 'Deck', userIds: ['second'] }], [{ name: 'Deck crew', userIds: ['crew'] }]],
  ['@Former name', [{ name: 'Former name', userIds: ['first'] }], [{ name: 'Former name', userIds: ['first'] }]],
  ['@Nobody', [{ name: 'Deck', userIds: ['first'] }], []],
  ['deck@example.org', [], undefined],
])('%j with the picks %j mentions %j', (text, picks, expected) => {
  expect(resolveMentions(text, picks, crew)).toEqual(expected);
});

test('inside a thread, @everyone calls the channel only if the reply is sent there too', () => {
  const reply = { text: '@everyone', threadId: 'root' };
  expect(mentionsUser(reply, 'first', () => crew)).toBe(false);
  expect(mentionsUser({ ...reply, alsoInChannel: true }, 'first', () => crew)).toBe(true);
});
