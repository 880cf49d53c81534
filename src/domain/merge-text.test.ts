import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeText } from './merge-text';

const seed = { seed: 62, numRuns: 300 };

test.each([
  [
    'different words',
    'meet at noon by the gate',
    'meet at six by the gate',
    'meet at noon by the pier',
    'meet at six by the pier',
  ],
  ['neighbouring words', 'red car', 'blue car', 'red van', 'blue van'],
  [
    'a deletion and a change',
    'bring the old rope today',
    'bring the rope today',
    'bring the old rope tomorrow',
    'bring the rope tomorrow',
  ],
  ['both ends', 'fuel is low', 'Note: fuel is low', 'fuel is low again', 'Note: fuel is low again'],
  [
    'two additions at the end',
    'Buy rope.',
    'Buy rope. And tape.',
    'Buy rope. And nails.',
    'Buy rope. And nails. And tape.',
  ],
  ['an addition that continues the other', 'ok', 'ok thanks', 'ok thanks all', 'ok thanks all'],
  ['one shared change and one not', 'a b c d e', 'x b c d e', 'x b c d y', 'x b c d y'],
  ['Chinese', '我们明天在车站见面', '我们后天在车站见面', '我们明天在机场见面', '我们后天在机场见面'],
  ['Japanese', '明日は東京で会議です', '今日は東京で会議です', '明日は大阪で会議です', '今日は大阪で会議です'],
  ['Thai', 'ฉันกินข้าวที่บ้าน', 'เขากินข้าวที่บ้าน', 'ฉันกินข้าวที่โรงเรียน', 'เขากินข้าวที่โรงเรียน'],
])('G6: merges %s', (_, base, local, remote, merged) => {
  expect(mergeText(base, local, remote)).toBe(merged);
});

test.each([
  ['the same word', 'meet at noon', 'meet at six', 'meet at ten'],
  ['different letters of one word', 'colour', 'Colour', 'colours'],
  ['two insertions at one place', 'the boat', 'the red boat', 'the old boat'],
  ['a word that the other deleted', 'a big red boat', 'a boat', 'a big blue boat'],
  [
    'an insertion into a rewritten phrase',
    'call the port office',
    'ring our harbour master',
    'call the main port office',
  ],
])('G6: asks about %s', (_, base, local, remote) => {
  expect(mergeText(base, local, remote)).toBeNull();
});

test('changes to different words are all kept, and a shared word always conflicts', () => {
  const owner = fc.constantFrom('nobody', 'local', 'remote');
  fc.assert(
    fc.property(fc.array(owner, { minLength: 1, maxLength: 30 }), fc.nat(), (owners, pick) => {
      const write = (...sides: string[]) =>
        owners.map((side, index) => `${sides.includes(side) ? side : 'word'}${index}`);
      const merge = (local: string[], remote: string[]) =>
        mergeText(write().join(' '), local.join(' '), remote.join(' '));
      expect(merge(write('local'), write('remote'))).toBe(write('local', 'remote').join(' '));

      const shared = pick % owners.length;
      expect(merge(write('local').with(shared, 'mine'), write('remote').with(shared, 'theirs'))).toBeNull();
    }),
    seed,
  );
});

test('for any text, whether there is a conflict does not depend on which side is local', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', ' ', '.', '\n', '猫', '👍', 'é'), { maxLength: 12 })
    .map((parts) => parts.join(''));
  const outcomes = new Set();
  fc.assert(
    fc.property(text, text, text, (base, local, remote) => {
      const isConflict = mergeText(base, local, remote) === null;
      outcomes.add(isConflict);
      return isConflict === (mergeText(base, remote, local) === null);
    }),
    seed,
  );
  expect(outcomes.size).toBe(2);
});

test('a rewrite too large to diff by word still merges with a change outside it', () => {
  const words = (prefix: string) => Array.from({ length: 2000 }, (_, index) => prefix + index).join(' ');
  expect(mergeText(`Hi. ${words('a')}`, `Hi. ${words('b')}`, `Hello. ${words('a')}`)).toBe(`Hello. ${words('b')}`);
});

test('any three texts, up to the longest allowed, merge or conflict without a crash', () => {
  const text = fc
    .tuple(fc.string({ unit: 'binary', maxLength: 8 }), fc.constantFrom(1, 2000))
    .map(([part, times]) => part.repeat(times));
  fc.assert(
    fc.property(text, text, text, (base, local, remote) => {
      expect(mergeText(base, local, remote)?.length ?? 0).toBeLessThanOrEqual(
        base.length + local.length + remote.length,
      );
    }),
    { seed: 65, numRuns: 20 },
  );
});
