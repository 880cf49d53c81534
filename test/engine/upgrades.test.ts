import { cpSync, readdirSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { IDBFactory } from 'fake-indexeddb';
import { wrap } from 'idb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { composerKeyOf } from '@/engine/files/composer-key';
import { readRecordings } from '@/engine/recordings/recordings';
import { Connection } from '@/engine/store/connection';
import { migrations } from '@/engine/store/migrations';
import { expectLockedDeviceWhole } from '../released/locked-device';
import { sha256 } from '../support/api';
import { connectDevice, openDevice } from '../support/device';
import { startWorkspace, TestServer } from '../support/server';
import { newLocation } from '../support/storage';
import { fillStores, fromFixture } from '../support/stored-device';

const releases = readdirSync('test/released').filter((name) => name.startsWith('format-'));
const VERSION_WITH_THREADS = 4;
const VERSION_WITH_ORDERS = 5;
const VERSION_WITH_METERING = 6;
const FORMAT_WITH_RECORDS = 12;
const FORMAT_WITH_LOCKS = 13;

function openAsRelease(device: Awaited<ReturnType<typeof connectDevice>>, version: number) {
  return new Connection(device.ports().database, migrations.slice(0, version), { onLost() {}, onBlocked() {} }).get();
}

// Each folder holds what a release wrote: a server's data, and a device that went offline with work waiting.
test.each(releases)('G11: %s opens whole, and its waiting outbox is delivered', async (release) => {
  const folder = `test/released/${release}`;
  const { writtenAt, version, stores, account } = fromFixture(readFileSync(`${folder}/device.json`, 'utf8'));
  const server = new TestServer(await newLocation());
  // The tus library reads the process's clock, and would take an upload made at the fixture's time for expired.
  vi.useFakeTimers({ toFake: ['Date'], now: writtenAt, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  cpSync(`${folder}/files`, `${server.dataDir}/files`, { recursive: true });
  new Sqlite(`${server.dataDir}/waypost.db`).exec(readFileSync(`${folder}/server.sql`, 'utf8')).close();
  await server.start();

  const owner = Object.assign(server.stranger(), account);
  const device = await connectDevice(server, owner);
  await fillStores(await openAsRelease(device, version), stores);

  const tab = await device.openTab();
  if (version >= VERSION_WITH_METERING) {
    const deck = () => tab.view.get().channels.find(({ name }) => name === 'sample-deck')!;
    expect([tab.view.get().options, deck().waiting]).toMatchObject([
      { metered: true, syncMinutes: 60, leftChannels: [deck().id] },
      [[5, 6]],
    ]);
    await tab.commands.setOptions({ metered: false });
    await expect.poll(() => tab.texts(deck().id)).toContain('Sample that waits 2');
  }
  await tab.drained();
  const general = await owner.general();
  const texts = ['Sample, edited offline', 'Sample with a stored file', 'Sample reply', 'Sample with a waiting file'];
  await expect.poll(() => tab.texts(general)).toEqual(texts);
  expect(await owner.messages(general)).toMatchObject([
    { reactions: [{ emoji: '👍' }] },
    {},
    { replyToId: expect.any(String) },
    {},
  ]);
  expect(await owner.fileHashes(general)).toEqual(['stored', 'waiting'].map((text) => sha256(Buffer.from(text))));
  expect([
    (await owner.settings()).theme.fontSize,
    tab.view.get().drafts.get(general)?.text,
    tab.view.get().recoverable.size,
  ]).toEqual(['large', 'Sample draft', 0]);
  const refused = (entries) => entries.filter(({ state }) => state === 'refused').map(({ failure }) => failure);
  expect(refused(tab.outbox.items.map(({ entry }) => entry))).toEqual(refused(stores.outbox.map(([, entry]) => entry)));
  await owner.again();
  if (version < VERSION_WITH_THREADS) return;

  const yard = () => tab.view.get().channels.find(({ name }) => name === 'sample-yard');
  await expect
    .poll(yard)
    .toMatchObject({ favourite: true, level: 'nothing', pins: [{}, {}], reacted: [], markedUnread: { position: 1 } });
  const [root, , reply] = (await owner.rows('message'))
    .filter(({ channelId }) => channelId === yard()!.id)
    .sort((one, other) => one.position - other.position);
  expect([root.thread, reply, await owner.rows('follow'), tab.view.get().saved]).toMatchObject([
    { count: 2, resolvedBy: owner.id },
    { replyNumber: 2, alsoInChannel: true, mentions: [{ name: 'Sample member' }] },
    [{ unreadCount: 0 }],
    [{}, {}],
  ]);
  expect(tab.view.get().drafts.get(composerKeyOf(root.channelId, root.id))?.text).toBe('Sample draft of a reply');
  if (version < VERSION_WITH_ORDERS) return;

  const site = tab.view.get().channels.find(({ name }) => name === 'sample-site')!;
  const [, list, manual, revision] = (await owner.rows('message'))
    .filter(({ channelId }) => channelId === site.id)
    .sort((one, other) => one.position - other.position);
  expect([Object.values(list.ticks), list, manual, revision, site]).toMatchObject([
    [{ done: true }, { done: true, userId: owner.id }],
    { remindedAt: expect.any(Number) },
    { replacedBy: { messageId: revision.id } },
    { revision: { number: 2 }, attachments: [{ name: 'sample.txt' }] },
    { rules: { posting: true }, pins: [{ messageId: revision.id }] },
  ]);
  const { orders, rollCalls, drafts, options } = tab.view.get();
  expect([[...orders.values()], rollCalls.get(list.id), drafts.get(site.id), options]).toMatchObject([
    [{ state: 'acknowledged' }],
    { answers: [{ answer: { state: 'acknowledged' } }] },
    { needsAcknowledgement: true },
    { keptChannels: [site.id] },
  ]);
  expect(await readRecordings(tab.store, site.id)).toMatchObject([{ seconds: 1 }]);
  const format = Number(release.replace('format-', ''));
  if (format < FORMAT_WITH_RECORDS) return;

  const { people, channels } = tab.view.get();
  expect([...people.values()].filter(({ role }) => role === 'guest')).toMatchObject([{ name: 'Sample guest' }]);
  expect(channels.find(({ name }) => name === 'sample-history')).toMatchObject({ retention: { days: 3650 } });
  expect(JSON.stringify(await owner.call('{ auditLog { entries { kind } } }'))).toContain('recordChanged');
  if (format < FORMAT_WITH_LOCKS) return;

  await expectLockedDeviceWhole(server, fromFixture(readFileSync(`${folder}/locked-device.json`, 'utf8')));
});

test('G10, G11: the sent log of format 1 still expires, forgets and is offered again, and that release is shut out', async () => {
  const { server, owner, general } = await startWorkspace();
  const device = await openDevice(server, owner);
  const restore = await server.backUp();
  const ids = [];
  for (const text of ['Expired', 'Deleted', 'Kept']) {
    ids.push(await device.tab.send(general, text));
    await device.tab.drained();
  }
  device.tab.stop();

  // Entries that were settled one by one are stored as format 1 stored them.
  const source = await device.database();
  device.factory = new IDBFactory();
  const old = await openAsRelease(device, 1);
  for (const name of source.objectStoreNames)
    for (const key of await source.getAllKeys(name)) await old.put(name, await source.get(name, key), key);
  const [expired] = await old.getAll('sent');
  await old.put('sent', { ...expired, settledAt: 0 }, expired.order);

  const tab = await device.restart();
  await owner.delete(ids[1]!);
  const database = await device.database();
  await expect.poll(() => database.getAll('sent')).toMatchObject([{ action: { text: 'Kept' } }]);
  await restore();
  tab.sync.recheck();
  await expect.poll(() => owner.texts(general)).toEqual(['Kept']);

  // It would see only the first entry of a bundle.
  await expect(old.count('outbox')).rejects.toMatchObject({ name: 'InvalidStateError' });
  await expect(openAsRelease(device, 1)).rejects.toMatchObject({ name: 'VersionError' });
});

test('G11: a failed migration on the device leaves its outbox as it was', async () => {
  const { server, owner, general } = await startWorkspace();
  const device = await openDevice(server, owner);
  await device.goOffline();
  await device.tab.send(general, 'Kept');
  device.tab.stop();
  const broken = (database: IDBDatabase) => {
    database.deleteObjectStore('outbox');
    throw new Error('A bug in the migration.');
  };
  await expect(
    new Connection(device.ports().database, [...migrations, { upgrade: broken }], {
      onLost() {},
      onBlocked() {},
    }).get(),
  ).rejects.toThrow();
  expect(await (await wrap(device.factory.open('device')))!.getAll('outbox')).toMatchObject([
    { action: { text: 'Kept' } },
  ]);
});
