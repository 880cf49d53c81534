import { expect, test } from 'vitest';
import { World } from './world';

// Seeds that once found a fault come first.
const SEEDS = [6, 1003, 1085, 10054, 1, 2, 3, 4, 5];

test.each(SEEDS)('G2 to G6, G9, G10: seed %i loses, doubles and strands nothing', async (seed) => {
  const { problems, counts } = await new World(seed).run();
  expect(problems).toEqual([]);
  expect(counts.operations).toBeGreaterThanOrEqual(1000);
  expect(Object.keys(counts)).toEqual(expect.arrayContaining(['send', 'edit', 'remove', 'crash', 'link']));
});

test('a seed replays exactly', async () => {
  const trace = async () => {
    const { counts, scheduler } = await new World(13).run();
    return [counts, scheduler.now];
  };
  expect(await trace()).toEqual(await trace());
});
