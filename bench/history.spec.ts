import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import type { Device } from './support/device';
import { peerMessagesOf } from './support/messages';
import { openEmptyPage, openPeer } from './support/peers';
import { figure, report, spread, spreadWithTail, under } from './support/report';
import { reportLongTasks } from './support/rows';
import { test as base, Stage } from './support/stage';
import { MESSAGE_TEXT, pressEnter, starter } from './support/timing';
import { Workspace } from './support/workspace';

/** A closed browser that holds this many messages, all read. */
async function store(stage: Stage, count: number) {
  const workspace = await Workspace.start(stage);
  const device = await workspace.openDevice();
  await device.goOffline();
  await workspace.write(count);
  await device.catchUp(count);
  await device.skipBacklog();
  await expect(device.page).not.toHaveTitle(/^\(/);
  await device.expectInSync();
  await device.close();
  return device;
}

const test = base.extend<object, { stored: { few: Device; many: Device } }>({
  stored: [
    ({ launchOptions }, use) =>
      new Stage(launchOptions).serve(async (stage) =>
        use({ few: await store(stage, 1_000), many: await store(stage, 100_000) }),
      ),
    { scope: 'worker', timeout: 600_000 },
  ],
});

async function reportEnter(setting: string, closed: Device) {
  const device = await closed.openCopy();
  const times = await pressEnter(device, 60);
  await device.close();
  report({ work: `Enter to bubble painted, ${setting}`, measured: spreadWithTail(times, 95) });
}

test('Enter to bubble', async ({ stored }) => {
  await reportEnter('1,000 stored', stored.few);
  await reportEnter('100,000 stored', stored.many);
});

test('Enter to bubble beside a long sidebar', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  await workspace.write(1_000);
  const device = await workspace.openDevice({ otherChannels: 50 });
  await device.skipBacklog();
  await device.close();
  await reportEnter('50 channels and 50 people', device);
});

/** Opens the channel's timeline with none of its pages in memory, until it has its messages. */
async function readNewest(closed: Device) {
  const device = await closed.openCopy();
  await device.openSettings();
  const times = await device.page.evaluate((channelId) => {
    const engine = probes.engine();
    const dropPages = async () => {
      engine.messages.watchPages([])();
      while (engine.view.get().pages.size > 0) await probes.afterPaint();
    };
    return dropPages().then(() =>
      probes.timeEach(Array.from({ length: 100 }), async () => {
        const timeline = engine.messages.createTimeline(channelId, 'end');
        const close = timeline.open();
        await new Promise<void>((resolve) => timeline.state.subscribe(resolve));
        const readAt = performance.now();
        if (timeline.state.get()!.messages.length < 50) throw new Error('It has read too few.');
        close();
        await dropPages();
        return readAt;
      }),
    );
  }, device.channelId);
  await device.close();
  return times;
}

test('read the newest 50', async ({ stage, stored }) => {
  const { page, server } = await openPeer(stage, 'idb');
  server.messages = peerMessagesOf(100_000);
  await page.evaluate(() => peer.catchUp());
  const floor = await page.evaluate(() => probes.timeEach(Array<number>(100).fill(50), peer.readNewest));
  const [few, many] = [await readNewest(stored.few), await readNewest(stored.many)];
  report({
    work: 'Read the newest 50, of 1,000 and of 100,000',
    measured: `${spread(few)} and ${spread(many)}`,
    reference: `idb ${spread(floor)}`,
  });
});

function kilobytesOf(folder: string, scripts: string[]): number {
  const sizes = [...new Set(scripts)].map((path) => gzipSync(readFileSync(folder + path), { level: 9 }).length);
  return sizes.reduce((sum, size) => sum + size, 0) / 1000;
}

test('offline start', async ({ stage, stored }) => {
  const devices = [await stored.few.openCopy(), await stored.many.openCopy()];
  const emptyPage = await openEmptyPage(stage);
  emptyPage.link.cut();
  const starters = [
    await starter(emptyPage.page, 'h1'),
    ...(await Promise.all(devices.map(({ page }) => starter(page, MESSAGE_TEXT, 'nav a')))),
  ].map((start) => ({ start, times: [] as number[], wholeTimes: [] as number[], kilobytes: 0 }));

  for (let round = 0; round < 31; round++) {
    for (const [index, each] of starters.entries()) {
      const { time, wholeTime, scripts } = await each.start();
      each.wholeTimes.push(wholeTime);
      each.times.push(time);
      each.kilobytes = Math.max(each.kilobytes, kilobytesOf(index ? 'out' : emptyPage.folder, scripts));
    }
  }
  for (const device of devices) await device.close();

  const [empty, few, many] = [starters[0]!, starters[1]!, starters[2]!];
  report({
    work: 'Offline start to messages painted, 100,000 stored',
    measured: spread(many.times),
    reference: `empty page ${spread(empty.times)}`,
    target: under(2.3, 'the empty page', many.times, empty.times),
  });
  report({
    work: 'The same, against 1,000 stored',
    measured: spread(many.times),
    reference: `1,000 stored ${spread(few.times)}`,
  });
  report({ work: 'Offline start until the sidebar is painted too', measured: spread(many.wholeTimes) });
  report({
    work: 'Script before the first message is painted, gzipped',
    measured: `${figure(many.kilobytes)} kB`,
    reference: `empty page ${figure(empty.kilobytes)} kB`,
    target: { text: 'under 260 kB', holds: many.kilobytes < 260 },
  });
});

test('offline search', async ({ stored }) => {
  const device = await stored.many.openCopy();
  const [first, all]: [number[], number[]] = [[], []];
  for (const query of ['ferry', 'convoy delayed', 'radio', 'spare fuel', 'harbour', 'north ridge', 'depot']) {
    await device.page.keyboard.press('Control+Shift+F');
    const field = device.page.getByRole('searchbox', { name: 'Search messages' });
    await field.fill('');
    await sleep(500);
    const watching = await field.evaluateHandle((input) => ({
      times: new Promise<number[]>((resolve) =>
        input.addEventListener('input', async ({ timeStamp }) => {
          const firstAt = await probes.painted('[data-testid=search-result]');
          const allAt = await probes.painted('main [role=status]', 'Searched 100,000 messages');
          resolve([firstAt - timeStamp, allAt - timeStamp]);
        }),
      ),
    }));
    await device.page.keyboard.insertText(query);
    const times = await watching.evaluate(({ times }) => times);
    first.push(times[0]!);
    all.push(times[1]!);
  }
  await device.close();
  report({ work: 'Offline search of 100,000, first results', measured: spread(first) });
  report({ work: 'Offline search of 100,000, all', measured: spread(all) });
});

test('scroll through everything', async ({ stored }) => {
  const device = await stored.many.openCopy();
  const longTasks = await device.id('message-list').evaluate(async (list) => {
    const stopWatching = probes.watchLongTasks();
    // As far as the list lets it go in each frame, so that every page is read and some rows of each are drawn.
    for (let frame = 0; !list.textContent.includes('No0 '); frame++) {
      if (frame === 20_000) throw new Error('The list does not reach its start.');
      list.scrollTop = 0;
      await probes.afterPaint();
    }
    return stopWatching();
  });
  const heap = await device.heap();
  await device.close();
  report({ work: 'Heap after scrolling through 100,000', measured: `${figure(heap)} MB` });
  reportLongTasks('Tasks over 50 ms while scrolling', longTasks);
});
