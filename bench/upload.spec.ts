import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { sha256 } from '../test/support/api';
import { openPeer } from './support/peers';
import { figure, report, spread, under } from './support/report';
import { test, type Stage } from './support/stage';
import { Workspace } from './support/workspace';

const ROUND_TRIP = 100;
const ROUNDS = 3;

/** In seconds, from choosing the file until its message shows as sent. */
async function uploadOurs(workspace: Workspace, path: string) {
  const device = await workspace.openDevice();
  device.link.roundTrip = ROUND_TRIP;
  const startedAt = performance.now();
  await device.sendFiles(path);
  await device.page.waitForFunction(() => document.querySelector('[data-testid=status-sent]'), null, {
    polling: 20,
    timeout: 120_000,
  });
  const seconds = (performance.now() - startedAt) / 1000;
  await device.close();
  return seconds;
}

async function uploadPeer(stage: Stage, path: string) {
  const { page, link, server, close } = await openPeer(stage, 'tus');
  link.roundTrip = ROUND_TRIP;
  await page.locator('input').setInputFiles(path);
  const [time] = await page.evaluate(() => probes.timeEach([...document.querySelector('input')!.files!], peer.upload));
  await close();
  return { seconds: time! / 1000, requests: server.uploadRequests };
}

test('upload 100 MiB', async ({ stage }) => {
  const path = join(stage.folder(), 'sample.bin');
  const bytes = randomBytes(100 * 1024 ** 2);
  writeFileSync(path, bytes);

  const ours: number[] = [];
  const tus = [];
  for (let round = 0; round < ROUNDS; round++) {
    const workspace = await Workspace.start(stage);
    ours.push(await uploadOurs(workspace, path));
    expect(await workspace.owner.fileHashes(workspace.channelId)).toEqual([sha256(bytes)]);
    tus.push(await uploadPeer(stage, path));
  }
  const theirs = tus.map(({ seconds }) => seconds);
  report({
    work: 'Upload 100 MiB at 100 ms round trip, attach to sent',
    measured: spread(ours, 's'),
    reference: `tus-js-client ${spread(theirs, 's')}, ${tus[0]!.requests} requests`,
    target: under(0.6, 'tus-js-client', ours, theirs),
  });
});

for (const quality of [
  { bitsPerSecond: 200_000, roundTrip: 400, bytes: 1_000_000 },
  { bitsPerSecond: 10_000_000, roundTrip: 600, bytes: 3_000_000 },
]) {
  const { bitsPerSecond, roundTrip, bytes } = quality;
  const name = `Upload ${bytes / 1e6} MB at ${figure(bitsPerSecond / 1000)} kbit/s and ${roundTrip} ms round trip`;
  test(name, async ({ stage }) => {
    const path = join(stage.folder(), 'sample.bin');
    writeFileSync(path, randomBytes(bytes));
    const device = await (await Workspace.start(stage)).openDevice();
    Object.assign(device.link, { bitsPerSecond, roundTrip });
    const startedAt = performance.now();
    const secondsUntil = async (selector: string) => {
      await device.page.waitForFunction((wanted) => document.querySelector(wanted), selector, {
        polling: 20,
        timeout: 240_000,
      });
      return figure((performance.now() - startedAt) / 1000);
    };
    await device.sendFiles(path);
    const moved = await secondsUntil('[role=progressbar]:not([aria-valuenow="0"])');
    report({
      work: name,
      measured: `progress moves after ${moved} s, sent in ${await secondsUntil('[data-testid=status-sent]')} s`,
      reference: `the bytes alone take ${figure((8 * bytes) / bitsPerSecond)} s`,
    });
  });
}
