import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { filesOf } from '@/domain/messages/files';
import { cameraPhoto } from '../test/support/camera-photo';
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

test('a report with three photos at 50 kbit/s', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  const [sender, reader] = [await workspace.openDevice(), await workspace.openDevice()];
  const photos = [];
  for (const seed of [1, 2, 3]) photos.push(await cameraPhoto({ seed }));
  await sender.id('attach-input').setInputFiles(photos);
  const readUploads = () => sender.page.evaluate(() => [...probes.engine().view.get().uploads.values()]);
  await expect
    .poll(async () => (await readUploads()).filter(({ sha256 }) => sha256), { timeout: 60_000 })
    .toHaveLength(6);
  const uploads = await readUploads();
  const kilobytesOf = (thumbnails: boolean) =>
    figure(uploads.reduce((sum, { size, isThumbnail }) => sum + (isThumbnail === thumbnails ? size : 0), 0) / 1000);
  for (const { link } of [sender, reader]) Object.assign(link, { bitsPerSecond: 50_000, roundTrip: 800 });

  await sender.input.fill('Sample report');
  const startedAt = performance.now();
  const elapsed = () => (performance.now() - startedAt) / 1000;
  await sender.id('send-button').click();
  const shown = () => document.querySelector('[data-testid=message]')?.textContent?.includes('Sample report');
  await reader.page.waitForFunction(shown, null, { polling: 20, timeout: 60_000 });
  const words = elapsed();
  const countPreviews = async () => {
    const [row] = await workspace.owner.rows('message');
    const ids = filesOf(row).flatMap(({ image }) => image?.thumbnailId ?? []);
    const held = (wanted: string[]) => Promise.all(wanted.map((id) => probes.engine().files.holds(id)));
    return (await reader.page.evaluate(held, ids)).filter(Boolean).length;
  };
  await expect.poll(countPreviews, { intervals: [250], timeout: 120_000 }).toBe(3);
  const previews = elapsed();
  const delivered = async () => (await workspace.owner.messages(workspace.channelId))[0].attachments;
  await expect.poll(delivered, { intervals: [500], timeout: 450_000 }).toHaveLength(3);

  report({
    work: '50 kbit/s and 800 ms round trip at both ends, a report with three 12-megapixel photos, from Send',
    measured: `the reader has its words in ${figure(words)} s and its previews (${kilobytesOf(true)} kB) in ${figure(previews)} s, and the server its photos (${kilobytesOf(false)} kB) in ${figure(elapsed())} s`,
    target: { text: 'words within 5 s', holds: words < 5 },
  });
});

test('reconnect with nothing new', async ({ stage }) => {
  const workspace = await Workspace.start(stage);
  await workspace.write(100);
  await workspace.connectOthers(50);
  const device = await workspace.openDevice();
  await sleep(1_000);
  await device.goOffline();

  device.link.takeTraffic();
  await device.goOnline();
  await device.page.waitForFunction(() => probes.engine().sync.activity.isFlowing);
  await device.expectInSync();
  await device.link.quietFor(1_000);
  const kilobytes = device.link.takeTraffic().bytes / 1000;
  report({
    work: 'Reconnect with nothing new and 50 others connected, both ways, with headers',
    measured: `${figure(kilobytes)} kB`,
  });
});
