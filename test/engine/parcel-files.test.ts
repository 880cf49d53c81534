import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesOf } from '@/domain/messages/files';
import { FILE_ROOM } from '@/engine/parcels/files';
import { sha256 } from '../support/api';
import { isChunk } from '../support/fault-proxy';
import { deliver, openParcelDevice } from '../support/parcel-device';
import { startWorkspace } from '../support/server';

const WITH_FILES = { answerBytes: 20_000, withFiles: true };

async function setUp() {
  const { server, owner, general } = await startWorkspace();
  const device = await openParcelDevice(server, owner);
  const { tab } = device;
  const send = async (...files: [bytes: Buffer, preview?: Buffer][]) => {
    for (const [bytes, preview] of files) {
      const picture = preview ? { width: 4, height: 3, thumbnail: new Blob([preview], { type: 'image/webp' }) } : null;
      await tab.files.attach(general, new File([bytes], 'sample.jpg', { type: 'image/jpeg' }), picture);
    }
    await expect.poll(() => tab.uploads.every(({ sha256 }) => sha256)).toBe(true);
    return tab.send(general, 'Sample');
  };
  const states = async () =>
    filesOf((await owner.rows('message'))[0]).map(
      ({ state, image }) => state + (image?.thumbnailId ? ' with preview' : ''),
    );
  const onDisk = () => ['uploads', 'files'].flatMap((folder) => readdirSync(join(server.dataDir, folder)));
  const arrives = (...files: Buffer[]) => expect.poll(() => owner.fileHashes(general)).toEqual(files.map(sha256));
  const parcel = async () => (await device.parcels.make(WITH_FILES)).bytes;
  return { server, owner, device, tab, send, states, onDisk, arrives, parcel };
}

test('small files and previews go in every copy of a parcel, and the rest follow on a link (G13, G15)', async () => {
  const { server, device, tab, send, states, arrives, parcel } = await setUp();
  await device.goOffline();
  const [small, empty, photo] = [randomBytes(2_000), Buffer.alloc(0), randomBytes(FILE_ROOM)];
  await send([small], [empty], [photo, randomBytes(300)]);
  const without = await device.parcels.measure({ ...WITH_FILES, withFiles: false });
  expect(without).toMatchObject({ changes: 1, files: 0, filesLeft: 3 });
  expect(await device.parcels.measure(WITH_FILES)).toMatchObject({ files: 3, filesLeft: 1 });

  const [late, copy] = [await parcel(), await parcel()];
  await device.parcels.take(await deliver(server, copy));
  expect(await states()).toEqual(['ready', 'ready', 'coming with preview']);
  await deliver(server, late);
  await expect.poll(() => tab.uploads.map(({ size }) => size)).toEqual([FILE_ROOM]);

  await device.goOnline();
  await arrives(small, empty, photo);
  await tab.drained();
});

test('a parcel finishes an upload that had begun, and a late copy brings back no deleted file (G15)', async () => {
  const { server, owner, device, send, onDisk, arrives, parcel } = await setUp();
  const [held, bytes] = [device.link.hold(isChunk, 'before'), randomBytes(2_000)];
  const id = await send([bytes]);
  await held.reached;
  await device.goOffline();
  const carried = await parcel();
  await deliver(server, carried);
  await arrives(bytes);
  expect(onDisk()).toHaveLength(1);

  await owner.delete(id);
  await expect.poll(onDisk).toEqual([]);
  await deliver(server, carried);
  expect(onDisk()).toEqual([]);
});

test('words arrive without a file that is over the quota or damaged, and that goes once it can (G13, G15)', async () => {
  const { server, owner, device, tab, send, states, onDisk, arrives, parcel } = await setUp();
  await owner.call('mutation { setQuota(of: WORKSPACE, bytes: 3000) }');
  await device.goOffline();
  const [large, damaged] = [randomBytes(4_000), randomBytes(100)];
  await send([large], [damaged]);
  const [database, key] = [await device.database(), `${tab.uploads.find(({ size }) => size === 100)!.id}:0`];
  const piece = await database.get('pieces', key);
  await database.put('pieces', new ArrayBuffer(100), key);
  await device.parcels.take(await deliver(server, await parcel()));
  expect([await states(), onDisk()]).toEqual([['coming', 'coming'], []]);

  await database.put('pieces', piece, key);
  await owner.call('mutation { setQuota(of: WORKSPACE, bytes: 9000) }');
  await deliver(server, await parcel());
  await arrives(large, damaged);
});

test('a file that a parcel delivered is offered again after the server has lost it (G10, G15)', async () => {
  const { server, device, tab, send, arrives, parcel } = await setUp();
  await device.goOffline();
  const [restore, bytes] = [await server.backUp(), randomBytes(2_000)];
  await send([bytes]);
  await device.parcels.take(await deliver(server, await parcel()));
  await tab.drained();
  await restore();
  await device.goOnline();
  await arrives(bytes);
});
