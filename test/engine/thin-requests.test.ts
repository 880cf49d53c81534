import { expect, test } from 'vitest';
import { openDevice } from '../support/device';
import { isBatch } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

const LONG = 'Sample words. '.repeat(100).trim();

test('a long batch is compressed, until a proxy refuses that', async () => {
  const { server, owner, general } = await startWorkspace();
  const { link, tab } = await openDevice(server, owner);
  await tab.commands.setOptions({ metered: true, dataSaver: true });
  await expect.poll(() => tab.view.get().exchangedAt).toBeDefined();
  const seen = link.requests.length;
  for (const text of [`${LONG} 1`, `${LONG} 2`, `${LONG} 3`]) {
    await tab.send(general, text);
    await tab.drained();
    link.on(({ isCompressed }) => isCompressed === true, { answer: { status: 415 } });
  }
  const batches = link.requests.slice(seen).filter(isBatch);
  expect(batches.map(({ isCompressed }) => isCompressed)).toEqual([true, true, false, false]);
  expect(await owner.texts(general)).toHaveLength(3);
});

test('a slow link is remembered for the next start', async () => {
  const { server, owner } = await startWorkspace();
  const device = await openDevice(server, owner);
  const { speed } = device.tab.ports;
  speed.answered = () => (speed.requestTime = 5_800);
  await device.goOffline();
  await device.goOnline();
  device.link.cut();
  const { ports } = await device.restart();
  await expect.poll(() => ports.speed.requestTime).toBe(6_000);
});
