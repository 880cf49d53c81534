import { expect, test, vi } from 'vitest';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

test('G5: a device that is told to come back later says so, keeps its message, and comes back by itself', async () => {
  const { server, owner, general } = await startWorkspace();
  const device = await openDevice(server, owner);
  const { tab } = device;
  const admit = vi.spyOn(server.running.services.admission, 'admit');
  // Its probe asks for changes, and then, with a message waiting, is an empty batch.
  for (const texts of [[], ['Written meanwhile']]) {
    await device.goOffline();
    for (const text of texts) await tab.send(general, text);
    admit.mockReturnValue(1);
    device.link.restore();
    await tab.sync.syncNow();
    await tab.linkIs('server-busy');
    expect(await owner.texts(general)).toEqual([]);
    admit.mockReturnValue(0);
    await tab.linkIs('online');
  }
  await expect.poll(() => owner.texts(general)).toEqual(['Written meanwhile']);
});
