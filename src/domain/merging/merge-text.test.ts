import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { mergeText } from './merge-text';

const seed = { seed: 62, numRuns: 300 };

test.each([
  [
    'changes with two words between them',
    'meet at noon by the gate',
    'meet at six by the gate',
    'meet at noon by the pier',
    'meet at six by the pier',
  ],
  [
    'a deletion and a change',
    'bring the old rope along today',
    'bring the rope along today',
    'bring the old rope along tomorrow',
    'bring the rope along tomorrow',
  ],
  ['both ends', 'fuel is low', 'Note: fuel is low', 'fuel is low again', 'Note: fuel is low again'],
  ['an addition that continues the other', 'ok', 'ok thanks', 'ok thanks all', 'ok thanks all'],
  ['one shared change and one not', 'a b c d e', 'x b c d e', 'x b c d y', 'x b c d y'],
  ['a new line and a word', '  a b c d e\n', '  a\nb c d e\n', '  a b c d y\n', '  a\nb c d y\n'],
  ['Chinese', '我们明天下午在车站见面', '我们后天下午在车站见面', '我们明天下午在机场见面', '我们后天下午在机场见面'],
  [
    'Japanese',
    '明日は朝から東京で会議です',
    '今日は朝から東京で会議です',
    '明日は朝から大阪で会議です',
    '今日は朝から大阪で会議です',
  ],
  ['Thai', 'ฉันกินข้าวที่บ้าน', 'เขากินข้าวที่บ้าน', 'ฉันกินข้าวที่โรงเรียน', 'เขากินข้าวที่โรงเรียน'],
])('G6: merges %s', (_, base, local, remote, merged) => {
  expect([mergeText(base, local, remote), mergeText(base, remote, local)]).toEqual([merged, merged]);
});

test.each([
  ['the same word', 'meet at noon', 'meet at six', 'meet at ten'],
  ['different letters of one word', 'colour', 'Colour', 'colours'],
  ['the hour and the minute', 'moved to 10:00', 'moved to 11:00', 'moved to 10:30'],
  ['the month and the day', 'due 2026-03-14', 'due 2026-04-14', 'due 2026-03-31'],
  [
    'the year and the day, in Japanese',
    '締切は2028年2月28日です',
    '締切は2027年2月28日です',
    '締切は2028年2月29日です',
  ],
  ['parts of one address', 'a.example/b/c/d', 'x.example/b/c/d', 'a.example/b/c/y'],
  ['neighbouring words', 'red car', 'blue car', 'red van'],
  ['changes with one word between them', 'from 9 to 12', 'from 11 to 12', 'from 9 to 10'],
  ['changes with one word between them, in Chinese', '我们明天在车站见面', '我们后天在车站见面', '我们明天在机场见面'],
  ['one meaning, written in two ways', 'I can come', 'I can not come', 'I cannot come'],
  ['two insertions at one place', 'the boat', 'the red boat', 'the old boat'],
  ['two additions at the end', 'Meet Monday', 'Meet Monday at 3', 'Meet Monday at 4'],
  ['an addition that only shares its first letters', 'Meet Monday', 'Meet Monday at 1', 'Meet Monday at 11'],
  ['a word that the other deleted', 'a big red boat', 'a boat', 'a big blue boat'],
  [
    'an insertion into a rewritten phrase',
    'call the port office',
    'ring our harbour master',
    'call the main port office',
  ],
  ['a repeated word that both may have removed', 'dial 5 5 5 5 5 now', 'ring 5 5 5 5 now', 'dial 5 5 5 5 soon'],
])('G6: asks about %s', (_, base, local, remote) => {
  expect([mergeText(base, local, remote), mergeText(base, remote, local)]).toEqual([null, null]);
});

test('G6: two changes merge exactly if at least two untouched words lie between them', () => {
  const words = (name: string, count: number) => Array.from({ length: count }, (_, index) => `${name}-${index}:00`);
  const change = fc.tuple(fc.nat(3), fc.nat(3)).filter(([removed, added]) => removed + added > 0);
  fc.assert(
    fc.property(change, change, fc.nat(4), (first, second, between) => {
      const write = (...sides: string[]) =>
        [
          'start',
          ...(sides.includes('local') ? words('mine', first[1]) : words('first', first[0])),
          ...words('between', between),
          ...(sides.includes('remote') ? words('theirs', second[1]) : words('second', second[0])),
          'end',
        ].join(' ');
      expect(mergeText(write(), write('local'), write('remote'))).toBe(between < 2 ? null : write('local', 'remote'));
    }),
    seed,
  );
});

test('G6: a merge never says what neither side said: any three words in a row stand so on one side', () => {
  const word = fc.constantFrom('I', 'can', 'not', 'cannot', 'at', 'at', '10:00', '11:00', '10:30', 'a.b', 'c.b', 'a.d');
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(word, { maxLength: 2 })), {
    minLength: 1,
    maxLength: 2,
  });
  const phrasesOf = (text: string) =>
    ['^', ...text.split(' '), '$'].map((_, index, all) => all.slice(index, index + 3).join(' ')).slice(0, -2);
  let mergesOfBoth = 0;
  fc.assert(
    fc.property(fc.array(word, { minLength: 6, maxLength: 16 }), edits, edits, (base, ...sides) => {
      const [local, remote] = sides.map((side) =>
        side
          .reduce((words, [at, removed, added]) => words.toSpliced(at % (words.length + 1), removed, ...added), base)
          .join(' '),
      );
      const merged = mergeText(base.join(' '), local!, remote!);
      if (merged === null) return;
      if (merged !== local && merged !== remote) mergesOfBoth++;
      const said = [...phrasesOf(local!), ...phrasesOf(remote!)];
      expect(phrasesOf(merged).filter((phrase) => !said.includes(phrase))).toEqual([]);
    }),
    { ...seed, numRuns: 3000 },
  );
  expect(mergesOfBoth).toBeGreaterThan(300);
});

test('for any text, the outcome does not depend on which side is local', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', ' ', '.', '\n', '猫', '👍', 'é'), { maxLength: 12 })
    .map((parts) => parts.join(''));
  const outcomes = new Set();
  fc.assert(
    fc.property(text, text, text, (base, local, remote) => {
      const merged = mergeText(base, local, remote);
      outcomes.add(merged === null);
      expect(mergeText(base, remote, local)).toBe(merged);
    }),
    seed,
  );
  expect(outcomes.size).toBe(2);
});

test('a rewrite too large to diff by word still merges with a change outside it', () => {
  const words = (prefix: string) => Array.from({ length: 2000 }, (_, index) => prefix + index).join(' ');
  expect(mergeText(`Hi to all ${words('a')}`, `Hi to all ${words('b')}`, `Hello to all ${words('a')}`)).toBe(
    `Hello to all ${words('b')}`,
  );
});

test('a long text without spaces merges by clause, since the segmenter’s time grows with the square of its input', () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  const middle = '我们明天在车站见面。'.repeat(1900);
  expect(mergeText(`早。${middle}好`, `晚。${middle}好`, `早。${middle}行`)).toBe(`晚。${middle}行`);
  expect(segment).not.toHaveBeenCalled();
  segment.mockRestore();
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
