import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { OPERATIONS_PER_SEED, World } from './world';

/** Shares the seeds among one thread for each core. */
async function simulate() {
  const { values } = parseArgs({
    options: {
      seed: { type: 'string' },
      from: { type: 'string', default: '1' },
      operations: { type: 'string', default: '50000' },
    },
  });
  const first = Number(values.seed ?? values.from);
  const count = values.seed ? 1 : Math.ceil(Number(values.operations) / OPERATIONS_PER_SEED);
  if (!Number.isInteger(first + count) || count < 1)
    throw new Error('Usage: npm run simulate -- [--operations N] [--from SEED] | --seed SEED');

  const totals: Record<string, number> = { operations: 0 };
  let [started, ended, failures] = [0, 0, 0];
  const runThread = async () => {
    const thread = new Worker(new URL(import.meta.url));
    while (started < count) {
      const seed = first + started++;
      thread.postMessage(seed);
      const [{ problems, counts }] = (await once(thread, 'message')) as [World];
      for (const [name, times] of Object.entries(counts)) totals[name] = (totals[name] ?? 0) + times;
      if (problems.length > 0) console.log(`Seed ${seed}: ${problems.slice(0, values.seed ? 20 : 1).join('\n')}`);
      failures += Number(problems.length > 0);
      if (++ended % 20 === 0) console.log(`${totals.operations} operations so far`);
    }
    await thread.terminate();
  };
  await Promise.all(Array.from({ length: Math.min(count, availableParallelism()) }, runThread));

  console.log(JSON.stringify(totals));
  console.log(`Seeds ${first} to ${first + count - 1}: ${failures} failed, in ${Math.round(process.uptime())} s.`);
  process.exitCode = Number(failures > 0);
}

async function runSeed(seed: number) {
  const { problems, counts } = await new World(seed).run();
  parentPort!.postMessage({ problems, counts });
}

if (isMainThread) await simulate();
else parentPort!.on('message', runSeed);
