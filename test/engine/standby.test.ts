import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { waitingIn } from '@/browser/locks/waiting';
import { filesOf } from '@/domain/messages/files';
import { HOUR } from '@/domain/primitives/time';
import { unpackOperations } from '@/domain/protocol/packed-batch';
import { isUnanswered } from '@/engine/outbox/entry';
import { readEntries } from '@/engine/outbox/table';
import { FILE_ROOM } from '@/engine/parcels/files';
import { Parcels } from '@/engine/parcels/parcels';
import { requeue } from '@/engine/parcels/reclaiming';
import { keepStandby } from '@/engine/parcels/standby';
import { openDevice } from '../support/device';
import { deliver, isParcel, openParcelDevice } from '../support/parcel-device';
import { startWorkspace } from '../support/server';

/** Offline, with a message that has a small file, and a picture of which only the preview fits. */
async function setUp() {
  const { server, owner, general } = await startWorkspace();
  const device = await openParcelDevice(server, owner);
  const { tab, bag } = device;
  await device.goOffline();
  const picture = { width: 4, height: 3, thumbnail: new Blob([randomBytes(300)], { type: 'image/webp' }) };
  await tab.files.attach(general, new File([randomBytes(20_000)], 'sample.bin'), null);
  await tab.files.attach(general, new File([randomBytes(FILE_ROOM)], 'sample.jpg', { type: 'image/jpeg' }), picture);
  await expect.poll(() => tab.uploads.every(({ sha256 }) => sha256)).toBe(true);
  await tab.send(general, 'Sample');
  const states = async () =>
    (await owner.rows('message'))
      .flatMap(filesOf)
      .map(({ state, missing, image }) => (missing ? 'missing' : state) + (image?.thumbnailId ? ' with preview' : ''));
  const waiting = async () => waitingIn(await bag.list()).get(owner.id);
  const lock = async () => {
    await keepStandby(tab.store, bag);
    tab.stop();
    device.link.restore();
  };
  return { server, owner, general, device, tab, bag, states, waiting, lock };
}

test('G16: small files follow a standby parcel once, after its words, and not at another’s cost', async () => {
  const { owner, device, bag, states, waiting, lock } = await setUp();
  await lock();
  expect(await waiting()).toMatchObject({ changes: { going: 1 }, files: { going: 1, held: 1 } });
  await bag.setRules({ workOffline: false, metered: true });
  expect(await device.courier.deliver(false)).toBeGreaterThan(HOUR);
  expect(await states()).toEqual(['coming', 'coming']);
  const { deliveredAt } = await waiting();

  await bag.setRules({ workOffline: false, metered: false });
  for (let round = 0; round < 3; round++) await device.courier.deliver(true);
  expect(await states()).toEqual(['ready', 'coming with preview']);
  expect(await waiting()).toMatchObject({ changes: { delivered: 1 }, files: { going: 0, held: 1 }, deliveredAt });
  // The words in each of four rounds, and the files in one.
  expect(device.link.requests.filter(isParcel)).toHaveLength(5);
  expect((await bag.standbyOf(owner.id)).parcel.length).toBeLessThan(2_000);

  device.link.cut();
  new Parcels(await device.restart(), device.courier, device.serverClock);
  const unanswered = async () => (await device.tab.store.read(readEntries)).filter(isUnanswered);
  await expect.poll(unanswered).toMatchObject([{ action: { kind: 'deliverFile' } }]);
});

test('G16: files that are held for a better link wait for their author, and an answer by hand counts', async () => {
  const { server, device, tab, bag, states, waiting, lock } = await setUp();
  await tab.commands.setOptions({ metered: true });
  const carried = await device.make();
  await lock();
  await bag.add(await deliver(server, carried));
  expect(await waiting()).toMatchObject({ changes: { going: 0, delivered: 1 }, files: { going: 0, held: 2 } });
  await bag.setRules({ workOffline: false, metered: false });
  for (let round = 0; round < 2; round++) await device.courier.deliver(true);
  expect(await states()).toEqual(['coming', 'coming']);
});

test('G16: after a forgotten PIN, words that never left are sent, and readers are told of the file that was lost', async () => {
  const { server, owner, general, device, bag, states, lock } = await setUp();
  await lock();
  for (let round = 0; round < 2; round++) await device.courier.deliver(false);
  device.link.cut();
  await device.restart();
  await device.tab.send(general, 'Plain words');
  await keepStandby(device.tab.store, bag);
  const parcel = Buffer.from((await bag.standbyOf(owner.id)).parcel).toString('base64');
  const reclaim = 'mutation ($parcel: String!) { reclaimParcel(parcel: $parcel) { packedOperations kept } }';
  const { packedOperations, kept } = await owner.call(reclaim, { parcel });

  const { tab } = await openDevice(server, await owner.again());
  await tab.store.write((transaction) => requeue(transaction, [...unpackOperations(packedOperations), ...kept]));
  await expect.poll(states).toEqual(['ready', 'missing with preview']);
  await tab.drained();
  expect(await owner.texts(general)).toEqual(['Sample', 'Plain words']);
});
