import { randomBytes } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sha256, type Api } from '../../support/api';
import { openDevice } from '../../support/device';
import { startWorkspace, type TestServer } from '../../support/server';

const MIB = 1024 ** 2;

/** Has the server see a disk of that size with nothing on it but its files. */
function shrinkDisk({ dataDir, running }: TestServer, total: number) {
  const folders = ['uploads', 'files'].map((name) => join(dataDir, name));
  const used = () =>
    folders
      .flatMap((folder) => readdirSync(folder).map((name) => statSync(join(folder, name)).size))
      .reduce((sum, size) => sum + size, 0);
  running.services.fileStore.space = async () => ({ total, free: total - used() });
  return used;
}

function begin(account: Api, headers: object = { 'upload-length': '1' }) {
  return account.request('/uploads', { method: 'POST', headers: { ...headers } });
}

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
  expect((await owner.request('/readyz')).status).toBe(200);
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
