import { expect, test } from 'vitest';
import { syncInBackground } from '@/engine/sync/background';
import { openDevice } from '../support/device';
import { isBatch } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

test('G9: after a sign-out from elsewhere, no tab and no worker sends anything before the owner’s review', async () => {
  const { server, owner, general } = await startWorkspace();
  await (await owner.invite('Member')).send(general, 'History');
  const account = await owner.again();
  const device = await openDevice(server, account);
  await device.tab.drained();
  await device.goOffline();
  await device.tab.send(general, 'Unsent');
  await device.tab.sendFile(general, new Uint8Array(10), 'With a file');
  await device.tab.commands.markRead(await device.tab.message(general, 'History'));
  await owner.signOutOtherDevices();
  device.link.restore();
  device.tab.sync.recheck();
  await device.tab.linkIs('signed-out');
  await expect.poll(() => device.tab.view.get().channels).toEqual([]);

  await account.signIn(owner.email);
  device.link.requests.length = 0;
  await syncInBackground(device.ports(), { pull: true });
  const tab = await device.restart();
  await tab.message(general, 'History');
  expect(device.link.requests.filter((request) => isBatch(request) || request.url.startsWith('/uploads'))).toEqual([]);
  expect(tab.view.get().options.revocation).toBe('locked');

  await tab.commands.setOptions({ revocation: undefined });
  await tab.drained();
  expect(await owner.texts(general)).toEqual(['History', 'Unsent', 'With a file']);
  // Whoever held the device may have made the read mark, and nobody can review one.
  expect(device.link.actions().map(({ kind }) => kind)).not.toContain('markRead');
});

test('a name that the server would refuse is not queued', async () => {
  const { server, owner, general } = await startWorkspace();
  const { commands } = (await openDevice(server, owner)).tab;
  await expect(commands.perform({ kind: 'setName', name: 'ＥＶＥＲＹＯＮＥ' })).rejects.toThrow('refusal.nameReserved');
  await expect(commands.createChannel('\u3164')).rejects.toThrow('refusal.nameInvisible');
  const rename = { kind: 'renameChannel', channelId: general, value: '\u200B', base: null } as const;
  await expect(commands.perform(rename)).rejects.toThrow('refusal.nameInvisible');
});
