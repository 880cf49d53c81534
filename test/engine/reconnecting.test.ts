import { expect, test } from 'vitest';
import { SECOND } from '@/domain/primitives/time';
import { openDevice } from '../support/device';
import { isBatch } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

test('G2: a send whose answer is lost settles by itself, as one message', async () => {
  const { server, owner, general } = await startWorkspace();
  const { link, tab } = await openDevice(server, owner);
  link.muteSockets();
  link.on(isBatch, { lose: 'answer' }, 1);
  await tab.send(general, 'Once');
  await expect.poll(() => tab.shown(general)).toMatchObject([{ text: 'Once', status: 'sent' }]);
  expect(await owner.texts(general)).toEqual(['Once']);
});

test('G5: however often the server could not be reached, a visible tab tries again within five seconds', async () => {
  const { server, owner, general } = await startWorkspace();
  const device = await openDevice(server, owner);
  const { link, tab } = device;
  device.clockHeldAt = Date.now();
  const nextTryAt = () => tab.sync.link.state.get().nextTryAt;
  for (let round = 0; round < 12; round++) {
    await device.goOffline();
    await expect.poll(nextTryAt).not.toBeNull();
  }
  expect(nextTryAt()! - device.clockHeldAt).toBeLessThanOrEqual(5 * SECOND);

  await owner.send(general, 'Back');
  link.restore();
  await tab.message(general, 'Back');
});
