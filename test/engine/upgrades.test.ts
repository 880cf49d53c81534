import { cpSync, readdirSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { wrap } from 'idb';
import { expect, test } from 'vitest';
import { Connection } from '@/engine/store/connection';
import { migrations } from '@/engine/store/schema';
import { sha256 } from '../support/api';
import { connectDevice, openDevice } from '../support/device';
import { startWorkspace, TestServer } from '../support/server';
import { newLocation } from '../support/storage';

const releases = readdirSync('test/released').filter((name) => name.startsWith('format-'));

// Each folder holds what a release wrote: a server's data, and a device that went offline with work waiting.
test.each(releases)('G11: %s opens whole, and its waiting outbox is delivered', async (release) => {
  const folder = `test/released/${release}`;
  const revive = (_: string, value) =>
    value?.base64 ? new Uint8Array(Buffer.from(value.base64, 'base64')).buffer : value;
  const { writtenAt, version, stores, account } = JSON.parse(readFileSync(`${folder}/device.json`, 'utf8'), revive);
  const server = new TestServer(await newLocation());
  server.clockOffset = writtenAt - Date.now();
  cpSync(`${folder}/files`, `${server.dataDir}/files`, { recursive: true });
  new Sqlite(`${server.dataDir}/waypost.db`).exec(readFileSync(`${folder}/server.sql`, 'utf8')).close();
  await server.start();

  const owner = Object.assign(server.stranger(), account);
  const device = await connectDevice(server, owner);
  device.clockOffset = server.clockOffset;
  const old = await new Connection(device.ports().database, migrations.slice(0, version), {
    onLost() {},
    onBlocked() {},
  }).get();
  for (const [name, entries] of Object.entries(stores))
    for (const [key, value] of entries) await old.put(name, value, key);
  old.close();

  const tab = await device.openTab();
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
    tab.view.get().shelf.size,
  ]).toEqual(['large', 'Sample draft', 0]);
  await owner.again();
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
    new Connection(device.ports().database, [...migrations, broken], { onLost() {}, onBlocked() {} }).get(),
  ).rejects.toThrow();
  expect(await (await wrap(device.factory.open('device')))!.getAll('outbox')).toMatchObject([
    { action: { text: 'Kept' } },
  ]);
});
