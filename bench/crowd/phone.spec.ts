import { setTimeout as sleep } from 'node:timers/promises';
import { Device } from '../support/device';
import { watchCpu, throttle } from '../support/processor';
import { median } from '../support/report';
import { test } from '../support/stage';
import { MESSAGE_TEXT, pressEnter, starter } from '../support/timing';
import { atBothSizes, type Company } from './company';

const SLOWDOWN = 4;
const SLOW_LINK = { bitsPerSecond: 1e6, roundTrip: 200 };
// Longer than the pauses between a device's own requests.
const QUIET = 1_000;

async function signIn(company: Company, link = {}) {
  await company.connect();
  const device = await Device.prepare(company.stage, await company.identityOf(company.owner));
  const { page } = device;
  Object.assign(device.link, link);
  await page.addInitScript(`globalThis.stopWatching = probes.watchLongTasks()`);
  await page.goto(`${device.link.url}/chat`, { waitUntil: 'commit' });
  const cpu = await watchCpu(page);
  const [usable, whole] = await page.evaluate(async (selector) => {
    await probes.painted(selector);
    const usable = await probes.painted('[data-testid=message-input]');
    const { view } = probes.engine();
    const isWhole = () => view.get().channels.every(({ joined, hasHistory }) => hasHistory || !joined);
    if (!isWhole()) await new Promise((resolve) => view.subscribe(() => isWhole() && resolve(null)));
    return [usable, await probes.afterPaint()] as const;
  }, MESSAGE_TEXT);
  return { device, usable, whole, cpu };
}

for (const [channels, ownChannels] of Object.entries({ '30 channels': 30, 'all channels': Infinity })) {
  test(`first sign-in, ${channels}`, ({ stage }) =>
    atBothSizes(
      stage,
      async (company) => {
        const { device, usable, whole, cpu } = await signIn(company);
        await device.expectInSync();
        await device.link.quietFor(QUIET);
        const longestTask = Math.max(0, ...(await device.page.evaluate<number[]>('stopWatching()')));
        return {
          [`First sign-in, in ${channels}: tab CPU`]: { value: await cpu(), unit: 'ms', under: 3_000 },
          'The same: until messages and composer show': { value: usable, unit: 'ms' },
          'The same: until every channel has arrived': { value: whole, unit: 'ms' },
          'The same: longest task over 50 ms': { value: longestTask, unit: 'ms' },
        };
      },
      { ownChannels },
    ));
}

test('first sign-in on a slow link', ({ stage }) =>
  atBothSizes(
    stage,
    async (company) => {
      const { usable, whole } = await signIn(company, SLOW_LINK);
      return {
        'First sign-in at 1 Mbit/s, in all channels: until messages and composer show': { value: usable, unit: 'ms' },
        'The same: until every channel has arrived': { value: whole, unit: 'ms' },
      };
    },
    { ownChannels: Infinity },
  ));

/** From the click to its messages. Going by way of the small channels, it opens `general` as often as those. */
async function openChannels({ page }: Device, { general, channels }: Company) {
  const times = { general: [] as number[], small: [] as number[] };
  const open = async (id: string, lastText: string) => {
    await sleep(300);
    return page.evaluate(
      async ([id, selector, text]) => {
        const startedAt = performance.now();
        document.querySelector<HTMLElement>(`nav a[href$="${id}"]`)!.click();
        return (await probes.painted(selector!, text)) - startedAt;
      },
      [id, MESSAGE_TEXT, lastText],
    );
  };
  for (const { id } of channels.slice(0, 7)) {
    times.small.push(await open(id, 'No219 '));
    times.general.push(await open(general.id, 'No199 '));
  }
  return times;
}

test('a cheap phone', ({ stage }) =>
  atBothSizes(stage, async (company) => {
    const device = await company.openDevice();
    await device.link.quietFor(QUIET);
    await device.goOffline();
    await throttle(device.page, SLOWDOWN);
    const opening = await openChannels(device, company);
    const enters = await pressEnter(device, 11);
    const start = await starter(device.page, MESSAGE_TEXT, 'nav a', SLOWDOWN);
    const starts = [];
    while (starts.length < 5) starts.push(await start());

    const row = (times: number[]) => ({ value: median(times), unit: 'ms', growthUnder: 1.5 });
    return {
      'CPU throttled 4 ×: offline start to messages painted': row(starts.map(({ time }) => time)),
      'The same, until the sidebar is painted too': row(starts.map(({ wholeTime }) => wholeTime)),
      'CPU throttled 4 ×: open a small channel': row(opening.small),
      'CPU throttled 4 ×: open the channel of everyone': row(opening.general),
      'CPU throttled 4 ×: Enter to bubble painted': row(enters),
    };
  }));
