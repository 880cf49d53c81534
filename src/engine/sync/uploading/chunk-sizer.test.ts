import { expect, test } from 'vitest';
import { ChunkSizer } from './chunk-sizer';

const KIB = 1024;

/** The sizes, in KiB, of so many chunks sent one after another over such a link. */
function send(sizer: ChunkSizer, count: number, { roundTrip, bitsPerSecond, at = 0 }) {
  const taking = (bytes: number) => ({ startedAt: at, endedAt: (at += roundTrip + (8_000 * bytes) / bitsPerSecond) });
  sizer.answered(taking(0));
  return Array.from({ length: count }, () => {
    const { bytes } = sizer;
    sizer.succeeded(bytes, taking(bytes));
    return Math.round(bytes / KIB);
  });
}

const good = { roundTrip: 50, bitsPerSecond: 100e6 };
const poor = { roundTrip: 400, bitsPerSecond: 200e3 };
const narrow = { roundTrip: 5, bitsPerSecond: 50e3 };

test.each([
  ['good', good, [32, 256, 1024, 2048]],
  ['poor', poor, [32, 64, 64, 64]],
  ['wide but distant', { roundTrip: 600, bitsPerSecond: 20e6 }, [32, 256, 1024, 2048]],
  ['narrow but near', narrow, [32, 32, 32, 32]],
  ['very poor', { roundTrip: 1_000, bitsPerSecond: 40e3 }, [32, 16, 16, 16]],
  ['2.4 kbit/s', { roundTrip: 5_000, bitsPerSecond: 2_400 }, [3, 3, 3, 3]],
])('chunks come to fit a %s link', (_, link, sizes) => {
  expect(send(new ChunkSizer(), 4, link)).toEqual(sizes);
});

test('a slow answer between chunks changes nothing, but after a pause it is taken for another link', () => {
  const sizer = new ChunkSizer();
  send(sizer, 4, good);
  expect(send(sizer, 1, { ...good, roundTrip: 400, at: 2_000 })).toEqual([4096]);
  expect(send(sizer, 1, { ...poor, at: 60_000 })).toEqual([32]);
});

test('a preview tells the rate of a link, also of one that was good a moment ago', () => {
  const sizer = new ChunkSizer();
  sizer.succeeded(18 * KIB, { startedAt: 0, endedAt: 50 });
  expect(sizer.bytes).toBe(144 * KIB);
  sizer.succeeded(18 * KIB, { startedAt: 50, endedAt: 3_050 });
  expect([sizer.bytes, sizer.inFlight]).toEqual([36 * KIB, 1]);
});

test('one chunk that times out is enough to begin small, even if the link then answers quickly', () => {
  const sizer = new ChunkSizer();
  send(sizer, 4, good);
  sizer.failed(sizer.bytes, 'timed-out');
  expect(send(sizer, 2, { ...poor, roundTrip: 40 })).toEqual([32, 64]);
});

test('a first answer that was slow only because the connection was cold leads to no chunks that would time out', () => {
  const sizer = new ChunkSizer();
  sizer.answered({ startedAt: 0, endedAt: 1_600 });
  sizer.succeeded(sizer.bytes, { startedAt: 1_600, endedAt: 3_300 });
  expect((sizer.inFlight * sizer.bytes * 8) / poor.bitsPerSecond).toBeLessThan(15);
});
