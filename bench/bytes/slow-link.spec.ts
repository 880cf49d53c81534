import { expect } from '@playwright/test';
import type { StoredPage } from '@/engine/store/schema';
import type { Device } from '../support/device';
import { figure, report } from '../support/report';
import { test, type Stage } from '../support/stage';
import { Workspace } from '../support/workspace';
import { Crew } from './crew';
import { meter } from './metering';
import { prose } from './prose';
import { size } from './rows';

const SLOW = { bitsPerSecond: 2_400, roundTrip: 1_800, hasHandshakes: true };
const BACKLOG = 200;
const PATIENCE = 300_000;

/** A device that was installed on a good link, and has yet to learn that this one is slow. */
async function setOut(stage: Stage, isMetered: boolean) {
  const workspace = await Workspace.start(stage);
  const [subject, nextText] = [await workspace.invite(), prose()];
  const crew = await Crew.gather(stage, workspace, subject, { people: 20, nextText });
  await crew.write(30);
  const device = await workspace.openDeviceOf(subject);
  if (isMetered) await meter(device);
  await device.link.quietFor(3_000);
  Object.assign(device.link, SLOW);
  return { device, crew, subject, nextText };
}

async function secondsOf(work: () => Promise<unknown>) {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

function confirmed(device: Device, text: string) {
  return device
    .message(text)
    .getByTestId(/^status-(sent|delivered|read)$/)
    .waitFor({ timeout: PATIENCE });
}

function reportConfirmed(how: string, seconds: number) {
  const target = { text: '20 s', holds: seconds <= 20 };
  report({ work: `2.4 kbit/s: a message is confirmed, ${how}`, measured: `${figure(seconds)} s`, target });
}

function countStored(device: Device, accountId: string, texts: string[]) {
  return device.page.evaluate(
    async ({ accountId, texts }) => {
      const resultOf = <Result>(request: IDBRequest<Result>) =>
        new Promise<Result>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await resultOf(indexedDB.open(`waypost-${accountId}`));
      const pages: StoredPage[] = await resultOf(database.transaction('pages').objectStore('pages').getAll());
      database.close();
      return texts.filter((text) => pages.some(({ packed }) => packed.includes(text))).length;
    },
    { accountId, texts },
  );
}

test('2.4 kbit/s: a message, metered', async ({ stage }) => {
  const { device, nextText } = await setOut(stage, true);
  const text = nextText();
  device.link.cut();
  device.link.restore();
  const seconds = await secondsOf(() => device.send(text).then(() => confirmed(device, text)));
  reportConfirmed('metered, on a new connection', seconds);
});

test('2.4 kbit/s: a message, not metered', async ({ stage }) => {
  const { device, nextText } = await setOut(stage, false);
  const [first, second] = [nextText(), nextText()];
  reportConfirmed('on an open socket', await secondsOf(() => device.send(first).then(() => confirmed(device, first))));

  await device.goOffline();
  await device.send(second);
  const seconds = await secondsOf(() => device.goOnline().then(() => confirmed(device, second)));
  reportConfirmed('not metered, from the return of the link', seconds);
});

for (const mode of ['metered', 'not metered']) {
  test(`2.4 kbit/s: a backlog, ${mode}`, async ({ stage }) => {
    const { device, crew, subject } = await setOut(stage, mode === 'metered');
    if (mode === 'metered') device.link.cut();
    else await device.goOffline();
    const texts = (await crew.write(BACKLOG)).map(({ text }) => text);
    const stored = expect.poll(() => countStored(device, subject.id, texts), { intervals: [500], timeout: PATIENCE });
    device.link.takeTraffic();

    await device.goOnline();
    if (mode === 'metered') await device.id('sync-now').click();
    const first = await secondsOf(() => stored.toBeGreaterThan(0));
    const all = first + (await secondsOf(() => stored.toBe(BACKLOG)));
    report({
      work: `2.4 kbit/s: a backlog of ${BACKLOG}, ${mode}`,
      measured: `the first in ${figure(first)} s, all in ${figure(all)} s; ${size(device.link.takeTraffic().bytes)}`,
      target: { text: 'arrives whole', holds: true },
    });
  });
}
