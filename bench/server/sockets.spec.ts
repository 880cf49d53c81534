import { figure, median, percentile, report } from '../support/report';
import { test } from '../support/stage';
import { Audience } from './audience';
import { cpuSecondsOf, DATABASES, install, peakMemoryOf, serve } from './installation';
import { companyOf, LARGEST, rateFor, SIZES } from './sizes';

// Every socket has a heartbeat and a ping in that time.
const SECONDS = 25;
// The smaller sizes only show how the work grows.
const SECONDS_IF_SMALLER = 8;
const SECONDS_TO_WARM_UP = 4;
// Marks reach their steady rate once each reader has had its turn.
const SECONDS_FOR_A_ROUND_OF_MARKS = 20;
const TARGET = 'p99 under 250 ms, none lost, under 1 GB';

for (const database of DATABASES) {
  for (const size of database === 'SQLite' ? SIZES : [LARGEST]) {
    test(`sockets, ${size} people, ${database}`, async ({ stage }) => {
      const { people, head, ...location } = await install(stage, database, companyOf(size));
      const { port, pid } = await serve(stage, location);
      const audience = new Audience(port);
      stage.atEnd(() => audience.close());
      const rate = rateFor(size);

      const measure = async (sockets: string) => {
        const read = () => [cpuSecondsOf(pid), cpuSecondsOf(process.pid), audience.countMarks(), Date.now() / 1000];
        const before = read();
        const { delays, lost } = await audience.talk(rate, size === LARGEST ? SECONDS : SECONDS_IF_SMALLER);
        const totals = read().map((value, index) => value - before[index]!);
        const [server, load, marks] = totals.map((total) => figure(total / totals.at(-1)!));
        const [p99, memory] = [percentile(delays, 99), peakMemoryOf(pid)];
        report({
          work: `Server: ${figure(size)} ${sockets}, ${rate} messages a second, ${database}`,
          measured: `median ${figure(median(delays))} ms, p99 ${figure(p99)} ms; ${lost} lost; ${figure(memory)} MB`,
          reference: `cores busy: server ${server}, load ${load}; ${marks} requests of marks a second`,
          target: size === LARGEST ? { text: TARGET, holds: p99 < 250 && lost === 0 && memory < 1_000 } : undefined,
        });
      };

      await audience.grow(people.map((person) => ({ ...person, commitId: head.commitId })));
      await audience.talk(rate, SECONDS_TO_WARM_UP);
      await measure('sockets');
      audience.startMarking();
      await audience.talk(rate, SECONDS_FOR_A_ROUND_OF_MARKS);
      await measure('sockets that answer with marks');
    });
  }
}
