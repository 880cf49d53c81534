import { expect, test } from 'vitest';
import { layOut } from './layout';
import { toneOf } from './tone';

const alert = (...parts) => ({
  type: 'alert',
  version: 1,
  cards: [{ parts: parts.map(([role, start, end]) => ({ role, start, end })) }],
});
const text = 'Hi\n\nSite: Pier\n\nBye';

test('text around a card is kept, and a label joins its field', () => {
  expect(layOut({ text, content: alert(['label', 4, 8], ['field', 10, 14]) })).toEqual([
    'Hi',
    { sections: [{ role: 'fields', fields: [{ label: 'Site', text: 'Pier', isWide: false }] }] },
    'Bye',
  ]);
});

test.each([
  alert(['text', 0, 2], ['text', 16, 19]),
  alert(['text', 0, 8], ['text', 4, 19]),
  { ...alert(['text', 0, 2]), version: 2 },
  { ...alert(), cards: [{ color: 'url(x)', parts: [] }] },
])('content that hides or repeats words, or is not understood, gives no cards: %#', (content) =>
  expect(layOut({ text, content })).toBeUndefined(),
);

test.each([
  ['red', ['#a30200', '#d63232', '#e01e5a']],
  ['amber', ['#daa038', '#ffff00', '#ff8800']],
  ['green', ['#2eb886', '#36a64f']],
  [undefined, ['#439fe0', '#888888', '#800080']],
])('the tone %s', (tone, colors) => expect(colors.map(toneOf)).toEqual(colors.map(() => tone)));
