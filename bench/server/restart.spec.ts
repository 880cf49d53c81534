import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { MINUTE, SECOND } from '@/domain/primitives/time';
import { textsOf } from '../support/messages';
import { figure, report } from '../support/report';
import { test } from '../support/stage';
import { cpuSecondsOf, DATABASES, install, peakMemoryOf, serve, type Person } from './installation';
import { companyOf, LARGEST, rateFor, shownTo, SIZES, takerOfTurn } from './sizes';
import { Tab } from './tab';

const STARTING_AT_ONCE = 50;
const TALK_BEFORE = 3 * SECOND;
const TARGET = 2 * MINUTE;
const GIVING_UP = 3 * MINUTE;
const STOPS = { stopped: 'SIGTERM', killed: 'SIGKILL' } as const;
const [TEXT] = textsOf(1);

async function until(isDone: () => boolean, deadline: number, interval = 100) {
  while (!isDone() && performance.now() < deadline) await sleep(interval);
}

/** People write at a steady rate, connected or not, until that is stopped. Counts what was written in each channel. */
function startWriting(people: Person[], tabs: Tab[], written: Map<string, number>) {
  const start = performance.now();
  let count = 0;
  const timer = setInterval(() => {
    while (count < ((performance.now() - start) / SECOND) * rateFor(people.length)) {
      const index = takerOfTurn(count++, people.length);
      const { channelId } = people[index]!;
      tabs[index]!.write(TEXT!);
      written.set(channelId, (written.get(channelId) ?? 0) + 1);
    }
  }, 5);
  return () => (clearInterval(timer), count);
}

for (const database of DATABASES) {
  for (const size of SIZES) {
    for (const [how, signal] of Object.entries(STOPS)) {
      // The smaller sizes only show how the work grows.
      if (size !== LARGEST && (database !== 'SQLite' || how !== 'killed')) continue;

      test(`restart, ${size} people, ${how}, ${database}`, async ({ stage }) => {
        const { people, head, ...location } = await install(stage, database, companyOf(size));
        const first = await serve(stage, location);
        const tabs = people.map((person, index) => new Tab(first.port, person, head, shownTo(index, people)));
        stage.atEnd(() => tabs.forEach((tab) => tab.stop()));
        for (let index = 0; index < size; index += STARTING_AT_ONCE) {
          const group = tabs.slice(index, index + STARTING_AT_ONCE);
          for (const tab of group) tab.start();
          await until(() => group.every((tab) => tab.isLevel), performance.now() + MINUTE, 2);
        }
        const written = new Map<string, number>();
        const stopWriting = startWriting(people, tabs, written);
        stage.atEnd(stopWriting);
        await sleep(TALK_BEFORE);

        const countRequests = () => tabs.reduce((sum, tab) => sum + tab.requests.count, 0);
        const [stoppedAt, requestsBefore] = [performance.now(), countRequests()];
        const secondsSince = () => (performance.now() - stoppedAt) / SECOND;
        await first.kill(signal);
        const stopping = secondsSince();
        const { pid } = await serve(stage, location, { PORT: String(first.port) });
        const down = secondsSince();
        const away = new Set(tabs);
        const isEveryoneBack = () => {
          for (const tab of away) if (tab.isLevel) away.delete(tab);
          return away.size === 0;
        };
        await until(isEveryoneBack, stoppedAt + GIVING_UP);
        const messages = stopWriting();
        const dueFor = (index: number) => written.get(people[index]!.channelId) ?? 0;
        const hasAll = (tab: Tab, index: number) => tab.isLevel && tab.positions.length >= dueFor(index);
        await until(() => tabs.every(hasAll), stoppedAt + GIVING_UP);

        const seconds = secondsSince();
        const behind = tabs.filter((tab, index) => !hasAll(tab, index)).length;
        const isWrong = ({ positions }: Tab, index: number) =>
          positions.length > dueFor(index) || positions.some((position, at) => position !== at + 1);
        expect(tabs.filter(isWrong).length, 'tabs with a message skipped, doubled or out of order').toBe(0);
        report({
          work: `Server: ${how} and started under ${figure(size)} tabs, ${rateFor(size)} messages a second, ${database}`,
          measured: behind
            ? `${behind} tabs still behind after ${figure(seconds)} s`
            : `all in sync after ${figure(seconds)} s; none of ${figure(messages)} messages lost; ${figure(peakMemoryOf(pid))} MB`,
          reference: [
            `stopped in ${figure(stopping)} s, listening after ${figure(down)} s`,
            `for each tab ${figure((cpuSecondsOf(pid) * SECOND) / size)} ms of server CPU`,
            `${figure((countRequests() - requestsBefore) / size)} requests`,
          ].join('; '),
          target:
            size === LARGEST
              ? { text: '2 minutes, none lost', holds: !behind && seconds * SECOND < TARGET }
              : undefined,
        });
      });
    }
  }
}
