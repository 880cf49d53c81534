import { figure, median, percentile, report } from '../support/report';
import { test, type Stage } from '../support/stage';
import { Audience } from './audience';
import { cpuSecondsOf, DATABASES, install, peakMemoryOf, serve } from './installation';

const CHANNELS = 50;
// Long enough for two heartbeats.
const SECONDS = 20;
const TARGET = { sockets: 2_000, rate: 200 };
/** The load rises until the server misses the target's limits. */
const LOADS = [
  { sockets: 2_000, rate: 100 },
  TARGET,
  { sockets: 2_000, rate: 250 },
  { sockets: 3_000, rate: 250 },
  { sockets: 3_000, rate: 300 },
  { sockets: 4_000, rate: 400 },
  { sockets: 5_000, rate: 500 },
  { sockets: 6_000, rate: 600 },
];

// Marks reach their steady rate once each reader has had its turn.
const SECONDS_FOR_A_ROUND_OF_MARKS = 40;
const TARGET_TEXT = 'p99 under 250 ms, none lost, under 400 MB';

async function gather(stage: Stage, database: (typeof DATABASES)[number], count: number) {
  const { people, ...location } = await install(stage, database, { people: count, channels: CHANNELS });
  const { port, pid } = await serve(stage, location);
  const audience = new Audience(port);
  stage.atEnd(() => audience.close());

  const measure = async (rate: number) => {
    const read = () => [cpuSecondsOf(pid), cpuSecondsOf(process.pid), audience.countMarks(), performance.now() / 1000];
    const before = read();
    const { delays, lost } = await audience.talk(rate, SECONDS);
    const totals = read().map((value, index) => value - before[index]!);
    const [server, load, marks] = totals.map((total) => figure(total / totals.at(-1)!));

    const [p99, memory] = [percentile(delays, 99), peakMemoryOf(pid)];
    return {
      measured: `median ${figure(median(delays))} ms, p99 ${figure(p99)} ms; ${lost} lost; ${figure(memory)} MB`,
      reference: `cores busy: server ${server}, load ${load}; ${marks} requests of marks a second`,
      holds: p99 < 250 && lost === 0 && memory < 400,
    };
  };
  return { people, audience, measure };
}

for (const database of DATABASES) {
  test(`sockets, ${database}`, async ({ stage }) => {
    const { people, audience, measure } = await gather(stage, database, LOADS.at(-1)!.sockets);
    for (const step of LOADS) {
      const { sockets, rate } = step;
      await audience.grow(people.slice(0, sockets));
      // Warms up, and lets the news of so many arrivals pass.
      await audience.talk(rate / 2, 5);
      const { holds, ...figures } = await measure(rate);
      report({
        work: `Server: ${figure(sockets)} sockets, ${rate} messages a second, ${database}`,
        ...figures,
        target: step === TARGET && database === 'SQLite' ? { text: TARGET_TEXT, holds } : undefined,
      });
      if (!holds && step !== LOADS[0]) break;
    }
  });

  test(`sockets that answer with marks, ${database}`, async ({ stage }) => {
    const { sockets, rate } = TARGET;
    const { people, audience, measure } = await gather(stage, database, sockets);
    await audience.grow(people);
    audience.startMarking();
    await audience.talk(rate / 2, SECONDS_FOR_A_ROUND_OF_MARKS);
    const { holds, ...figures } = await measure(rate);
    report({
      work: `Server: ${figure(sockets)} sockets that answer with marks, ${rate} messages a second, ${database}`,
      ...figures,
      target: database === 'SQLite' ? { text: TARGET_TEXT, holds } : undefined,
    });
  });
}
