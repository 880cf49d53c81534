import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { followRetention } from '@/engine/keeping/retention';
import { openDevice } from '../support/device';
import { isNamed } from '../support/fault-proxy';
import { ageMessages, setRetention } from '../support/retention';
import { startWorkspace } from '../support/server';

async function stored(device, ...names: string[]) {
  const database = await device.database();
  return JSON.stringify(await Promise.all(names.map((name) => database.getAll(name))));
}

test('a timeline reaches a pinned message past emptied pages, without fetching them', async () => {
  const { server, owner, general } = await startWorkspace();
  const messageId = await owner.send(general, 'Pinned');
  await owner.act({ kind: 'pinMessage', channelId: general, messageId, position: 1, pinned: true });
  await owner.sendMany(general, 1_550);
  await ageMessages(server.db, 40);
  await owner.send(general, 'New');
  await setRetention(owner, { days: 30 });
  await server.running.services.background.idle();
  const device = await openDevice(server, owner);
  await expect
    .poll(() => device.tab.timeline(general).state.get())
    .toMatchObject({ messages: [{ text: 'Pinned' }, { text: 'New' }], older: 'none', gaps: [] });
  expect(device.link.requests.filter(isNamed('History'))).toHaveLength(1);
});

test('G4, G5: offline, a device removes by its own clock, and fetches again what a hold has kept', async () => {
  const { server, owner, general } = await startWorkspace();
  const messageId = await owner.send(general, 'Pinned');
  await owner.act({ kind: 'pinMessage', channelId: general, messageId, position: 1, pinned: true });
  await owner.sendMany(general, 210);
  await setRetention(owner, { days: 2 });
  const device = await openDevice(server, owner);
  await device.tab.sendFile(general, new Uint8Array(10), 'Sample of mine');
  await device.tab.drained();
  device.tab.timeline(general).lookAt(150);
  await device.tab.message(general, 'Pinned');
  await device.goOffline();
  await device.tab.send(general, 'Waiting');
  await setRetention(owner, { days: 2, hold: true });

  device.clockOffset = 2.5 * DAY;
  followRetention(device.tab);
  await device.tab.store.write(async () => undefined);
  expect(await stored(device, 'sent', 'heldFiles')).toMatch(/Sample of mine.*sample.bin/);
  device.clockOffset = 3.5 * DAY;
  followRetention(device.tab);
  await expect.poll(() => device.tab.shown(general).map(({ text }) => text)).toEqual(['Pinned', 'Waiting']);
  expect(await stored(device, 'pages', 'channels', 'sent', 'heldFiles')).not.toMatch(/sample/i);

  await device.goOnline();
  await expect
    .poll(() => device.tab.texts(general))
    .toEqual(['Pinned', ...Array(210).fill(expect.stringMatching(/^Sample/)), 'Sample of mine', 'Waiting']);
  expect(device.tab.channel(general)).toMatchObject({ removed: undefined, waiting: [], latest: { text: 'Waiting' } });
});

test('G10: a restore brings no expired message back, and leaves no failed edit', async () => {
  const { server, owner, general } = await startWorkspace();
  const deck = await owner.createChannel('deck');
  await owner.send(deck, 'Before');
  await ageMessages(server.db, 40);
  const restore = await server.backUp();
  await setRetention(owner, { channelId: general, days: 2 });
  const device = await openDevice(server, owner);
  await device.tab.edit(deck, 'Before', 'Edited');
  await device.tab.send(general, 'Expired');
  await device.tab.drained();
  device.clockOffset = 2.5 * DAY;
  await device.tab.send(general, 'Recent');
  await device.tab.drained();
  await device.goOffline();
  await restore();
  await setRetention(owner, { channelId: deck, days: 30 });
  await server.running.services.background.idle();

  await device.goOnline();
  await expect.poll(() => owner.texts(general)).toEqual(['Recent']);
  await device.tab.drained();
  expect(await stored(device, 'outbox', 'sent', 'shelf')).not.toMatch(/Expired|Edited/);
});
