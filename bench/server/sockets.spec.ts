import { figure, median, percentile, report } from '../support/report';
import { test } from '../support/stage';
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
];

for (const database of DATABASES) {
  test(`sockets, ${database}`, async ({ stage }) => {
    const installation = await install(stage, database, { people: LOADS.at(-1)!.sockets, channels: CHANNELS });
    const { port, pid } = await serve(stage, installation);
    const audience = new Audience(port);
    stage.atEnd(() => audience.close());

    for (const step of LOADS) {
      const { sockets, rate } = step;
      await audience.grow(installation.people.slice(0, sockets));
      // Warms up, and lets the news of so many arrivals pass.
      await audience.talk(rate / 2, 5);
      const cpu = () => [cpuSecondsOf(pid), cpuSecondsOf(process.pid), performance.now() / 1000] as const;
      const before = cpu();
      const { delays, lost } = await audience.talk(rate, SECONDS);
      const [server, load, elapsed] = cpu().map((seconds, index) => seconds - before[index]!) as [
        number,
        number,
        number,
      ];

      const [p99, memory] = [percentile(delays, 99), peakMemoryOf(pid)];
      const holds = p99 < 100 && lost === 0 && memory < 400;
      report({
        work: `Server: ${figure(sockets)} sockets, ${rate} messages a second, ${database}`,
        measured: `median ${figure(median(delays))} ms, p99 ${figure(p99)} ms; ${lost} lost; ${figure(memory)} MB`,
        reference: `cores busy: server ${figure(server / elapsed)}, load ${figure(load / elapsed)}`,
        target: step === TARGET ? { text: 'p99 under 100 ms, none lost, under 400 MB', holds } : undefined,
      });
      if (!holds && step !== LOADS[0]) break;
    }
  });
}
