import { randomBytes } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HOUR } from '@/domain/primitives/time';
import { operation, PASSWORD, sendAction, sha256, type Api } from '../support/api';
import { openDevice } from '../support/device';
import { fillDatabase } from '../support/full-database';
import { startWorkspace, type TestServer } from '../support/server';

const MIB = 1024 ** 2;

/** Has the server see a disk of that size with nothing on it but its files. */
function shrinkDisk({ dataDir, running }: TestServer, total: number) {
  const folders = ['uploads', 'files'].map((name) => join(dataDir, name));
  const used = () =>
    folders
      .flatMap((folder) => readdirSync(folder).map((name) => statSync(join(folder, name)).size))
      .reduce((sum, size) => sum + size, 0);
  running.services.disk.space = async () => ({ total, free: total - used() });
  return used;
}

function begin(account: Api, headers: object = { 'upload-length': '1' }) {
  return account.request('/uploads', { method: 'POST', headers: { ...headers } });
}

const readiness = async (account: Api) => (await account.request('/readyz')).status;

test('uploads stop at a reserve for the database, whether or not they name their size, and messages go on', async () => {
  const { server, owner, general } = await startWorkspace();
  const used = shrinkDisk(server, 16 * MIB);
  await expect(owner.upload(Buffer.alloc(13 * MIB))).rejects.toThrow('response code: 507');
  expect(used()).toBe(0);

  const address = (await begin(owner, { 'upload-defer-length': '1' })).headers.get('location')!;
  const headers = { 'upload-offset': '0', 'content-type': 'application/offset+octet-stream' };
  const refusal = await owner.request(address, { method: 'PATCH', headers, body: Buffer.alloc(20 * MIB) });
  expect([refusal.status, Math.round(used() / MIB)]).toEqual([507, expect.closeTo(12, -0.5)]);

  await owner.send(general, 'Words still pass');
  expect(await readiness(owner)).toBe(200);
});

test('G8: parts that there is no room to join are kept, and are joined once there is', async () => {
  const { server, owner, general } = await startWorkspace();
  const { tab } = await openDevice(server, owner);
  const used = shrinkDisk(server, 6 * MIB);
  const bytes = randomBytes(3 * MIB);
  await tab.sendFile(general, bytes);
  await expect.poll(() => [...tab.view.get().uploads.values()]).toMatchObject([{ trouble: 'disk-full' }]);
  expect(used()).toBe(bytes.length);

  shrinkDisk(server, 100 * MIB);
  await tab.sync.syncNow();
  await expect.poll(() => owner.fileHashes(general), { interval: 100 }).toEqual([sha256(bytes)]);
});

test('an account has at most 200 unfinished uploads, and its device says so and goes on when one ends', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  await owner.upload(Buffer.from('A finished one does not count'));
  const addresses = [];
  for (let count = 0; count < 200; count++) addresses.push((await begin(owner)).headers.get('location')!);
  const refusal = await begin(owner);
  expect([addresses.at(-1), refusal.status, await refusal.text(), (await begin(member)).status]).toEqual([
    expect.any(String),
    429,
    expect.stringContaining('at most 200 unfinished uploads'),
    201,
  ]);

  const { tab } = await openDevice(server, owner);
  await tab.sendFile(general, Buffer.from('Waits'));
  await expect.poll(() => [...tab.view.get().uploads.values()]).toMatchObject([{ trouble: 'too-many' }]);
  await owner.request(addresses[0]!, { method: 'DELETE' });
  await tab.sync.syncNow();
  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(Buffer.from('Waits'))]);
});

test('with the database full, reads go on, every write gets 507, and it is not ready until there is room', async () => {
  const { server, owner, general } = await startWorkspace();
  const first = await owner.send(general, 'Before');
  const makeRoom = await fillDatabase(server);
  // The use of the sign-in is now due to be noted.
  server.clockOffset = HOUR;
  expect(await owner.texts(general)).toEqual(['Before']);

  const batch =
    'mutation($from: SyncOrigin!, $batch: Batch!) { applyOperations(from: $from, batch: $batch) { head { seq } } }';
  const apply = (...actions: object[]) =>
    owner.post(batch, {
      from: { accountId: owner.id },
      batch: { operations: actions.map((action) => operation(action)), sentAt: Date.now() },
    });
  const answers = [
    await apply(sendAction(general, 'Alone')),
    await apply(sendAction(general, 'In company'), { kind: 'deleteMessage', channelId: general, messageId: first }),
    await owner.post(`mutation { sendMessage(channelId: "${general}", text: "From a script") { id } }`),
  ];
  for (const answer of answers)
    expect(answer).toMatchObject({ status: 507, errors: [{ message: 'The server’s disk is full.' }] });
  expect([await readiness(owner), await owner.texts(general)]).toEqual([503, ['Before']]);

  await makeRoom();
  expect(await readiness(owner)).toBe(200);
  await server.stranger().signIn(owner.email, PASSWORD);
});

test('with no byte left on its disk it is not ready, even before a write has failed', async () => {
  const { server, owner } = await startWorkspace();
  server.running.services.disk.space = async () => ({ total: 100 * MIB, free: 0 });
  // PostgreSQL has a disk of its own, and says for itself when that is full.
  expect(await readiness(owner)).toBe(server.location.databaseUrl ? 200 : 503);
});

test('G3: a full database blames no message, however often it is tried, so none is overtaken', async () => {
  const { server, owner, general } = await startWorkspace();
  const { tab } = await openDevice(server, owner);
  const makeRoom = await fillDatabase(server);
  await tab.send(general, 'First');
  const entry = () => tab.outbox.items[0]!.entry;
  for (let attempts = 1; attempts <= 6; attempts++) {
    await expect.poll(() => entry().attempts >= attempts && entry().wait !== undefined).toBe(true);
    expect(entry()).toMatchObject({ state: 'waiting', strikes: 0, failure: { message: 'The server’s disk is full.' } });
    await tab.sync.syncNow();
  }

  await tab.send(general, 'Second');
  await makeRoom();
  await tab.sync.syncNow();
  await expect.poll(() => owner.texts(general)).toEqual(['First', 'Second']);
});
