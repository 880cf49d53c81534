import { parseArgs } from 'node:util';
import { World } from './world';

const { values } = parseArgs({
  options: {
    seed: { type: 'string' },
    from: { type: 'string', default: '1' },
    operations: { type: 'string', default: '50000' },
  },
});
const wanted = Number(values.operations);
const first = Number(values.seed ?? values.from);
if (!Number.isInteger(wanted + first))
  throw new Error('Usage: npm run simulate -- [--operations N] [--from SEED] | --seed SEED');

const totals: Record<string, number> = { operations: 0 };
const startedAt = performance.now();
let seed = first;
let failures = 0;
for (; values.seed ? seed === first : totals.operations! < wanted; seed++) {
  const { problems, counts } = await new World(seed).run();
  for (const [name, count] of Object.entries(counts)) totals[name] = (totals[name] ?? 0) + count;
  if (problems.length > 0) console.log(`Seed ${seed}: ${problems.slice(0, values.seed ? 20 : 1).join('\n')}`);
  failures += Number(problems.length > 0);
  if ((seed - first) % 50 === 49) console.log(`${totals.operations} operations so far`);
  // Lets the timers that were started outside the simulation run out.
  await new Promise(setImmediate);
}
console.log(JSON.stringify(totals));
console.log(
  `Seeds ${first} to ${seed - 1}: ${failures} failed, in ${Math.round((performance.now() - startedAt) / 1000)} s.`,
);
process.exitCode = Number(failures > 0);
