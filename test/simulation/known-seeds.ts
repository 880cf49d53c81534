// What `npm test` runs of the simulation. It is no Vitest file, since a bundle runs it in less than half the time.
import assert from 'node:assert/strict';
import { OPERATIONS_PER_SEED, World } from './world';

// The second runs in a crowd, the third has a guest, and the fourth has parcels and a vault.
const SEEDS = [1, 37, 4, 6];

const totals = {
  merged: 0,
  'seen waiting': 0,
  'cut exchange': 0,
  'metered at rest': 0,
  'request on a socket': 0,
  'guest checked': 0,
  'crowd gone': 0,
  'shown in a crowd': 0,
  'parcel repeated': 0,
  'parcel lost': 0,
  'answer opened': 0,
  'cut answer': 0,
  'late choice': 0,
  'cold restore': 0,
  'restore behind an answer': 0,
  'sent while locked': 0,
};
for (const seed of SEEDS) {
  const { problems, counts } = await new World(seed).run();
  for (const name in totals) totals[name] += counts[name] ?? 0;
  assert.deepEqual({ seed, problems }, { seed, problems: [] });
  assert(counts.operations! >= OPERATIONS_PER_SEED, `Seed ${seed} ended early.`);
  for (const kind of [
    'send',
    'edit',
    'remove',
    'flag',
    'thread',
    'inbox',
    'order',
    'tick',
    'document',
    'crash',
    'link',
  ])
    assert(counts[kind], `Seed ${seed} had no ${kind}.`);
}
for (const [name, count] of Object.entries(totals)) assert(count > 0, `No seed counted "${name}".`);
console.log(`G2 to G6, G9, G10, G12, G13, G15, G16: seeds ${SEEDS.join(', ')} lose, double and strand nothing.`);

async function trace() {
  const { counts, scheduler } = await new World(9).run(200);
  return [counts, scheduler.now];
}
assert.deepEqual(await trace(), await trace(), 'A seed does not replay exactly.');
