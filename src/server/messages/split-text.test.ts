import { expect, test } from 'vitest';
import { countCharacters } from '@/domain/text/clean';
import { splitText } from './split-text';

test.each([
  ['paragraphs', 'A line.\n\n'.repeat(6_000).trim(), '\n\n'],
  ['words', 'word '.repeat(9_000).trim(), ' '],
  ['one word', 'x'.repeat(20_001), ''],
  ['joined emoji', '👩‍👩‍👧'.repeat(9_000), ''],
])('a long text of %s is split whole', (_, text, gap) => {
  const pieces = splitText(text);
  expect(pieces.join(gap) === text).toBe(true);
  expect(Math.max(...pieces.map(countCharacters))).toBeLessThanOrEqual(20_000);
  expect(pieces.map((piece) => piece.slice(0, 2))).toEqual(pieces.map(() => text.slice(0, 2)));
});

test('code stays code in each piece, and what follows it does not become code', () => {
  const pieces = splitText(`Look:\n\`\`\`\`js\n${'  *a* ```\n'.repeat(4_500)}\`\`\`\`\n${'after '.repeat(4_000)}`);
  expect(pieces.map((piece) => piece.match(/^````/gm)?.length ?? 0)).toEqual([2, 2, 2, 0]);
  expect(pieces.join('\n').match(/^ {2}\*a\* ```$/gm)).toHaveLength(4_500);
  expect(Math.max(...pieces.map(countCharacters))).toBeLessThanOrEqual(20_000);
});
