import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { textsOf } from './support/messages';
import { figure, report } from './support/report';
import { test } from './support/stage';
import { Workspace } from './support/workspace';

const CUT_INTERVAL = 20_000;
const LINKS = [
  { bitsPerSecond: 50_000, roundTrip: 800, waiting: 200 },
  // Its probe passes for that of a quick link, so a large batch follows the first one unasked.
  { bitsPerSecond: 150_000, roundTrip: 40, waiting: 1_000 },
];

for (const { waiting, ...quality } of LINKS) {
  const name = `${quality.bitsPerSecond / 1000} kbit/s, ${quality.roundTrip} ms round trip, cut every 20 s`;
  test(name, async ({ stage }) => {
    const workspace = await Workspace.start(stage);
    const device = await workspace.openDevice();
    const { link } = device;
    await device.holdBack(waiting);
    Object.assign(link, quality);

    const cutting = setInterval(() => (link.cut(), link.restore()), CUT_INTERVAL);
    stage.atEnd(() => clearInterval(cutting));
    const startedAt = performance.now();
    const drained = device.drain();
    await expect.poll(() => workspace.count(), { intervals: [50], timeout: 60_000 }).toBeGreaterThan(0);
    const first = (performance.now() - startedAt) / 1000;
    const all = (await drained) / 1000;

    expect(await workspace.owner.texts(workspace.channelId)).toEqual(textsOf(waiting));
    report({
      work: `${name}, ${figure(waiting)} waiting`,
      measured: `first on the server in ${figure(first)} s, all confirmed in ${figure(all)} s`,
    });
  });
}

test('reconnect with nothing new', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  await workspace.write(100);
  await workspace.connectOthers(50);
  const device = await workspace.openDevice();
  await sleep(1_000);
  await device.goOffline();

  device.link.carriedBytes = 0;
  await device.goOnline();
  await device.page.waitForFunction(() => probes.engine().sync.live.isFlowing);
  await device.expectInSync();
  const kilobytes = device.link.carriedBytes / 1000;
  report({
    work: 'Reconnect with nothing new and 50 others connected, both ways, with headers',
    measured: `${figure(kilobytes)} kB`,
  });
});
