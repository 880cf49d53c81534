import { shake128 } from '@noble/hashes/sha3.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import fc from 'fast-check';
import { encodeQR } from 'qr';
import { expect, test } from 'vitest';
import { BLOCK_BYTES, createCollector, framesOf, MAX_SCREEN_BYTES, type Sighting } from './frames';

const noise = (length: number, seed = 0) => new Uint8Array(shake128(Uint8Array.of(seed), { dkLen: length }));
const steps = (count: number, first = 0) => Array.from({ length: count }, (_, index) => first + index);

/** What each text gave, up to the first whole. */
function scan(texts: string[], collect = createCollector()) {
  const sightings: Sighting[] = [];
  for (const text of texts) if (sightings.at(-1)?.kind !== 'whole') sightings.push(collect(text));
  return sightings;
}

test('G15: frames give their bytes back in any order, with gaps and repeats, and progress never falls', () => {
  const seen = fc.uniqueArray(fc.nat(9_999), { minLength: 50, maxLength: 50 });
  const contents = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 3_000, size: 'max' }),
    fc.integer({ min: 1, max: 600 }).map((length) => new Uint8Array(length)),
  );
  fc.assert(
    fc.property(contents, fc.constantFrom(...Object.values(BLOCK_BYTES)), seen, (bytes, blockBytes, seen) => {
      const sightings = scan(seen.flatMap((step) => [step, step]).map(framesOf(new Uint8Array(bytes), blockBytes)));
      expect(sightings.pop()).toEqual({ kind: 'whole', bytes });
      const found = sightings.map((sighting) => (sighting.kind === 'part' ? sighting.found : NaN));
      expect(found.every((count, index) => count >= (found[index - 1] ?? 1))).toBe(true);
    }),
    { seed: 15, numRuns: 60 },
  );
});

test('a camera that reads only every third frame needs about two more than there are blocks', () => {
  const frameAt = framesOf(noise(12 * BLOCK_BYTES.usual));
  const needed = steps(50).map((start) => scan(steps(40, start * 70).map((step) => frameAt(3 * step))).length);
  expect(needed.reduce((sum, count) => sum + count) / needed.length).toBeLessThan(14);
});

test.each([
  [BLOCK_BYTES.usual, 65],
  [BLOCK_BYTES.simple, 49],
])('the most that goes by screen crosses in blocks of %i bytes, as codes of %i squares', (blockBytes, squares) => {
  const bytes = noise(MAX_SCREEN_BYTES);
  const frameAt = framesOf(bytes, blockBytes);
  expect(scan(steps(240, 9_900).map(frameAt)).at(-1)).toEqual({ kind: 'whole', bytes });
  expect(encodeQR(framesOf(noise(blockBytes), blockBytes)(0), 'raw', { ecc: 'medium', border: 1 })).toHaveLength(
    squares + 2,
  );
  expect(() => framesOf(noise(257 * blockBytes), blockBytes)).toThrow(RangeError);
});

test('frames of two parcels of one size do not mix, and only the last few unfinished are kept', () => {
  const parcels = steps(5).map((seed) => noise(1_000, seed));
  const loops = parcels.map((bytes) => framesOf(bytes));
  const collect = createCollector();
  const wholes = steps(20).flatMap((step) => [collect(loops[0]!(step)), collect(loops[1]!(step))]);
  for (const bytes of parcels.slice(0, 2)) expect(wholes).toContainEqual({ kind: 'whole', bytes });

  const afterOthers = (count: number) =>
    scan([loops[0]!(0), ...loops.slice(1, 1 + count).map((frameAt) => frameAt(0)), loops[0]!(1)]).at(-1);
  expect(afterOthers(3)).toMatchObject({ found: 2 });
  expect(afterOthers(4)).toMatchObject({ found: 1 });
});

test('a misread frame never gives wrong bytes, and the scan recovers by itself', () => {
  const bytes = noise(1_000);
  const [first, ...rest] = steps(30).map(framesOf(bytes));
  const sightings = scan([first!.slice(0, -1) + ((Number(first!.at(-1)) + 1) % 10), ...rest]);
  expect(sightings).toContainEqual({ kind: 'part', found: 0, needed: 4 });
  expect(sightings.at(-1)).toEqual({ kind: 'whole', bytes });
});

test('other codes and impossible frames are told apart, and cost no progress', () => {
  const frame = (length: string, blocks: string, sum: string) => `878010000000000${length}${blocks}0000${sum}`;
  const frameAt = framesOf(noise(1_000));
  const foreign = [
    ...['', 'https://example.org', '4006381333931', `${frameAt(1)} `],
    ...[frame('000010', '000', '001'), frame('000001', '002', '001'), frame('000257', '257', '001')],
    ...[frame('000001', '001', '256'), frame('999999', '001', '001')],
  ];
  const sightings = scan([frameAt(0), ...foreign, '87802' + '0'.repeat(20) + 'A', frameAt(1)]);
  expect(sightings.map(({ kind }) => kind)).toEqual(['part', ...foreign.map(() => 'foreign'), 'newer', 'part']);
  expect(sightings.at(-1)).toMatchObject({ found: 2 });
});

test('the released format is still written and read', () => {
  const bytes = utf8ToBytes('Sample data');
  const released = [
    '87801349438510100001100300410840240240',
    '87801349438510100001100300421398893936',
    '87801349438510100001100300431818566756',
    '87801349438510100001100300440219234660',
    '87801349438510100001100300450840240240',
    '87801349438510100001100300460219234660',
  ];
  expect(steps(released.length, 41).map(framesOf(new Uint8Array(bytes), 4))).toEqual(released);
  expect(scan(released).at(-1)).toEqual({ kind: 'whole', bytes });
});
