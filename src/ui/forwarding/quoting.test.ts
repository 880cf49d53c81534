import { expect, test } from 'vitest';
import { countCharacters } from '@/domain/text/clean';
import { readForward } from './forward-content';
import { newReadersOf } from './new-readers';
import { quoteInParts } from './quoting';

const content = { type: 'forward', version: 1, authorId: 'ana', writtenAt: 5 };
const wordsOf = (quotation: string) => readForward({ text: `Forwarded:\n${quotation}`, content })!.words;

test('words that fit come back from their quotation as they were', () => {
  const words = '> a quote\n\n```\n  code \n```\n- item';
  expect(quoteInParts(words, 100).map(wordsOf)).toEqual([words]);
});

test.each([['one two three '.repeat(40)], ['a\n\n'.repeat(200)], ['👩‍🚒'.repeat(90)], ['x'.repeat(500)]])(
  'words that do not fit are split, and none is lost (%#)',
  (words) => {
    const parts = quoteInParts(words, 50);
    expect(Math.max(...parts.map(countCharacters))).toBeLessThanOrEqual(50);
    expect(parts.map(wordsOf).join('').replaceAll('\n', '')).toBe(words.replaceAll('\n', ''));
  },
);

test('a message that only looks like a forward shows as its text', () => {
  const text = 'Forwarded:\n> Hello';
  for (const change of [{ version: 2 }, { writtenAt: 1e18 }, { source: { channelId: '../x', messageId: 'm' } }])
    expect(readForward({ text, content: { ...content, ...change } })).toBeUndefined();
  expect(readForward({ text: `${text}\nand more`, content })).toBeUndefined();
});

test('only those who cannot read a message where it is are new readers', () => {
  const place = (isPrivate, ...ids) => ({
    private: isPrivate,
    participants: null,
    hasHistory: true,
    members: ids.map((userId) => ({ userId, readPosition: null })),
  });
  expect(newReadersOf(place(false, 'a'), place(true, 'a', 'b'))).toEqual([]);
  expect(newReadersOf(place(true, 'a', 'b'), place(true, 'a', 'c'))).toEqual(['c']);
  expect(newReadersOf(place(true, 'a', 'b'), place(false, 'a'))).toBe('everyone');
  expect(newReadersOf(place(true, 'a'), { ...place(true), hasHistory: false })).toBe('unknown');
});
