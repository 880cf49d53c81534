import { expect, test } from 'vitest';
import { readSyncState } from '@/engine/store/meta';
import { storePushed } from '@/engine/sync/storing/pushed-rows';
import { openDevice } from '../support/device';
import { isNamed } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

test.each([
  ['has not got as far again', []],
  ['has others in its place', ['Since', 'And another', 'And a third']],
])('G5, G10: a pushed message that a restore has lost goes, where the server %s', async (_, since) => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const device = await openDevice(server, owner);
  const { tab } = device;
  await tab.commands.setOptions({ metered: true, dataSaver: true });
  const push = async (text: string) => {
    const id = await member.send(general, text);
    const rows = (await member.rows('message')).filter((row) => row.id === id);
    await tab.store.write((transaction) => storePushed(transaction, rows));
    await tab.message(general, text);
  };
  await expect.poll(() => tab.view.get().exchangedAt).toBeDefined();
  await expect.poll(() => tab.sync.link.state.get().up).toBe(true);
  const snapshots = () => device.link.requests.filter(isNamed('ChannelSnapshots')).length;
  const before = snapshots();
  await push('Kept');
  await tab.sync.syncNow();
  await expect.poll(async () => (await tab.store.read(readSyncState)).pushed).toBeUndefined();
  await expect.poll(() => tab.sync.link.state.get().up).toBe(true);
  expect(snapshots()).toBe(before);

  const restore = await server.backUp();
  await member.act({ kind: 'setName', name: 'Lost too' });
  await push('Lost');
  await restore();
  for (const text of since) await member.send(general, text);
  await tab.sync.syncNow();
  await expect.poll(() => tab.texts(general)).toEqual(['Kept', ...since]);
});
