import { expect, test } from 'vitest';
import { readRow } from '@/engine/store/rows';
import { storeRows } from '@/engine/sync/storing/store-rows';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

test('G9: a private channel goes with a membership that the device never saw begin', async () => {
  const { server, owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const device = await openDevice(server, member);
  const { store } = device.tab;
  await device.goOffline();
  const channelId = await owner.createChannel('secret', true);
  await owner.act({ kind: 'setMember', channelId, userId: member.id, member: true });
  // A page of the feed ends between the channel and its membership.
  const page = await member.rows('channel');
  await store.write((transaction) => storeRows(transaction, page, 'feed'));
  const held = (kind) => store.read((transaction) => readRow(transaction, kind, channelId));
  expect(await held('channel')).toBeDefined();

  await owner.act({ kind: 'setMember', channelId, userId: member.id, member: false });
  await device.goOnline();
  await expect.poll(() => held('membership')).toMatchObject({ active: false });
  expect(await held('channel')).toBeUndefined();
});
