import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { sentBytes } from '@/engine/files/upload';
import { FileDisk } from '@/server/files/disk';
import { sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { isBatch, isChunk } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

const MIB = 1024 ** 2;

async function setUp() {
  const workspace = await startWorkspace();
  const device = await openDevice(workspace.server, workspace.owner);
  const arrives = (...files: Buffer[]) =>
    expect.poll(() => workspace.owner.fileHashes(workspace.general), { interval: 100 }).toEqual(files.map(sha256));
  return { ...workspace, device, arrives, link: device.link, tab: device.tab };
}

/** Lets 3 MiB through and holds the rest, and waits until the device has noted those. */
async function partlyUpload({ link, tab, general }, bytes: Buffer) {
  const held = link.holdChunksAfter(3 * MIB);
  await tab.sendFile(general, bytes);
  await held.reached;
  await expect.poll(() => tab.uploads[0].sha256 && sentBytes(tab.uploads[0])).toBeGreaterThanOrEqual(3 * MIB);
}

test('G8: sizes 0, 1, one chunk, one chunk and a byte, and one that goes in parts all arrive whole', async () => {
  const { general, device, tab, arrives } = await setUp();
  // They keep their order even so.
  device.clockHeldAt = Date.now();
  const files = [0, 1, MIB, MIB + 1, 2 * MIB + 1].map((size) => randomBytes(size));
  for (const [index, bytes] of files.entries())
    await tab.files.attach(general, new File([bytes], `${index}.bin`), null);
  await tab.send(general, '');
  await arrives(...files);
});

test.each(['leaving', 'archiving'])('%s a channel waits for a file that is on its way there', async (closing) => {
  const { owner, link, tab } = await setUp();
  const member = await owner.invite('Member');
  const channelId = await owner.createChannel('survey');
  await member.join(channelId);
  await expect.poll(() => tab.channel(channelId)?.hasHistory).toBe(true);
  const bytes = randomBytes(1000);
  const upload = link.hold(isChunk, 'before');
  await tab.sendFile(channelId, bytes);
  await upload.reached;

  if (closing === 'leaving') await tab.commands.perform({ kind: 'leaveChannel', channelId });
  else await tab.commands.perform({ kind: 'archiveChannel', channelId, archived: true });
  expect(tab.outbox).toMatchObject({ waitingCount: 2, heldUpCount: 2 });
  upload.release();
  await tab.drained();
  expect(await member.fileHashes(channelId)).toEqual([sha256(bytes)]);
  expect(link.actions().at(-1)).toMatchObject({ kind: closing === 'leaving' ? 'leaveChannel' : 'archiveChannel' });
});

test.each(['413', 'reset'] as const)(
  'G8: chunks shrink when a proxy caps bodies at 1 MB and then 256 kB by %s',
  async (by) => {
    const { general, link, tab, arrives } = await setUp();
    const files = [randomBytes(4 * MIB), randomBytes(3 * MIB)];
    for (const [index, cap] of [1_000_000, 256_000].entries()) {
      link.capBody(cap, by);
      await tab.sendFile(general, files[index]!);
      const leftAfterHurrying = async () => {
        if (tab.uploads.some(({ wait }) => wait)) await tab.sync.syncNow();
        return tab.uploads.length;
      };
      await expect.poll(leftAfterHurrying, { interval: 50 }).toBe(0);
      await arrives(...files.slice(0, index + 1));
    }
  },
);

test('chunks start small and grow, with three in flight over all files', async () => {
  const { general, device, link, tab, arrives } = await setUp();
  // So that every answer is quick.
  device.clockHeldAt = Date.now();
  let [flying, most] = [0, 0];
  let fill: () => void;
  const filled = new Promise<void>((resolve) => (fill = resolve));
  const before = async () => ((most = Math.max(most, ++flying)) === 3 ? fill() : filled);
  link.on((request) => isChunk(request) && request.bytes > 32 * 1024, { before, after: async () => flying-- });
  const files = [randomBytes(12 * MIB), randomBytes(3 * MIB)];
  for (const bytes of files) await tab.files.attach(general, new File([bytes], 'sample.bin'), null);
  await tab.send(general, '');
  await arrives(...files);
  const sizes = link.requests.filter(isChunk).map(({ bytes }) => bytes);
  expect([most, sizes[0], Math.max(...sizes) > MIB]).toEqual([3, 32 * 1024, true]);
});

test('G13: an upload steps back while a message waits', async () => {
  const context = await setUp();
  const { owner, general, link, tab, arrives } = context;
  const bytes = randomBytes(15 * MIB);
  await partlyUpload(context, bytes);
  await expect.poll(() => link.openRequests.filter(isChunk)).toHaveLength(3);

  const batch = link.hold(isBatch, 'before', 1);
  link.on(isChunk, {});
  await tab.send(general, 'Passes');
  await batch.reached;
  const chunksBefore = link.requests.filter(isChunk).length;
  await expect.poll(() => link.openRequests.filter(isChunk)).toEqual([]);
  expect(link.requests.filter(isChunk)).toHaveLength(chunksBefore);
  batch.release();
  await arrives(bytes);
  await expect.poll(() => owner.texts(general)).toEqual(['', 'Passes']);
});

test('G8: if the server has expired the parts, the upload begins again', async () => {
  const context = await setUp();
  const bytes = randomBytes(9 * MIB);
  await partlyUpload(context, bytes);
  context.link.cut();
  context.server.clockOffset = 8 * DAY;
  await context.device.restart();
  await context.device.goOnline();
  await context.arrives(bytes);
});

test('G8: a finished file that expires before it is delivered is uploaded again', async () => {
  const { server, general, link, tab, arrives } = await setUp();
  const bytes = randomBytes(1000);
  link.on(
    (request) => request.operations.some(({ action }) => action.kind === 'deliverFile'),
    { before: async () => (server.clockOffset = 8 * DAY) },
    1,
  );
  await tab.sendFile(general, bytes);
  await arrives(bytes);
  expect(link.uploadedBytes()).toBe(2000);
});

test.each([
  ['reads as empty', new ArrayBuffer(0)],
  ['has other bytes', new ArrayBuffer(1000)],
])('G8: a stored copy that %s is never sent as the file, and choosing it again mends that', async (_, damaged) => {
  const { owner, general, device, tab, arrives } = await setUp();
  await device.goOffline();
  const bytes = randomBytes(1000);
  await tab.sendFile(general, bytes);
  await expect.poll(() => tab.uploads[0]!.sha256).not.toBeNull();
  const reloaded = await device.restart();
  const database = await device.database();
  const [key] = await database.getAllKeys('pieces');
  expect(await database.get('pieces', key!)).toBeInstanceOf(ArrayBuffer);
  await database.put('pieces', damaged, key);

  await device.goOnline();
  await expect.poll(() => reloaded.uploads[0]!.sha256).toBeNull();
  expect(await owner.fileHashes(general)).toEqual([]);
  reloaded.files.intake.resupply(reloaded.uploads[0]!, new File([bytes], 'sample.bin'));
  await arrives(bytes);
});

test('a file that does not fit the quota goes straight from its source', async () => {
  const { general, device, tab, arrives } = await setUp();
  device.freeBytes = MIB;
  const bytes = randomBytes(3 * MIB);
  const chunk = device.link.hold(isChunk, 'before');
  await tab.sendFile(general, bytes);
  await expect.poll(() => tab.uploads[0]).toMatchObject({ isCopied: false, sha256: sha256(bytes) });
  expect(await (await device.database()).count('pieces')).toBe(0);
  chunk.release();
  await arrives(bytes);
  await expect.poll(() => tab.files.intake.sources.get().size).toBe(0);
});

test('Retry resumes the paused file that a message waits for', async () => {
  const { general, device, tab, arrives } = await setUp();
  await device.goOffline();
  const bytes = randomBytes(1000);
  await tab.sendFile(general, bytes);
  await tab.commands.setUploadPaused(tab.uploads[0]!.id, true);
  await device.goOnline();
  await tab.commands.retry(tab.outbox.items[0]!.entry);
  await arrives(bytes);
});

test('cancelling frees the bytes on the device and the parts on the server', async () => {
  const context = await setUp();
  const { server, owner, general, device, tab } = context;
  await partlyUpload(context, randomBytes(9 * MIB));
  await tab.commands.cancelUpload(tab.uploads[0]!.id);
  await expect.poll(() => readdirSync(join(server.dataDir, 'uploads'))).toEqual([]);
  expect([await (await device.database()).count('pieces'), tab.outbox.items, await owner.messages(general)]).toEqual([
    0,
    [],
    [],
  ]);
});

test('a sent file stays as cache until its message is deleted, and bytes with no owner are freed', async () => {
  const { owner, general, device, tab } = await setUp();
  const id = await tab.sendFile(general, randomBytes(10));
  const database = await device.database();
  await expect.poll(() => database.count('heldFiles')).toBe(1);
  await database.put('pieces', new ArrayBuffer(1), 'orphan:0');
  await device.restart();
  await expect.poll(() => database.count('pieces')).toBe(1);
  await owner.delete(id);
  await expect.poll(() => database.count('pieces')).toBe(0);
});

test('data saver holds a large picture but not its thumbnail, which has no button to resume it', async () => {
  const { general, tab, arrives } = await setUp();
  await tab.commands.setOptions({ dataSaver: true });
  const bytes = randomBytes(MIB + 1);
  const picture = { width: 1, height: 1, thumbnail: new Blob([bytes], { type: 'image/png' }) };
  await tab.files.attach(general, new File([bytes], 'sample.png', { type: 'image/png' }), picture);
  await tab.send(general, '');
  const held = tab.uploads.filter(({ state }) => state === 'held');
  expect(held).toMatchObject([{ name: 'sample.png' }]);
  await tab.commands.setUploadPaused(held[0]!.id, false);
  await arrives(bytes);
});

test('a picture whose tab closes just after it was attached needs only itself chosen again', async () => {
  const { general, device, tab, arrives } = await setUp();
  const photo = new File([randomBytes(1000)], 'sample.png', { type: 'image/png' });
  await tab.files.attach(general, photo, {
    width: 1,
    height: 1,
    thumbnail: new Blob(['small'], { type: 'image/png' }),
  });
  const reloaded = await device.restart();
  await reloaded.send(general, '');
  reloaded.files.intake.resupply(
    reloaded.uploads.find(({ isThumbnail }) => !isThumbnail)!,
    photo,
  );
  await arrives(Buffer.from(await photo.arrayBuffer()));
});

test('cancelling while the server checks a file frees it as soon as the check ends', async () => {
  const { server, general, tab, link } = await setUp();
  const { hashUpload } = FileDisk.prototype;
  const checking = vi.spyOn(FileDisk.prototype, 'hashUpload').mockImplementationOnce(async function (id) {
    await tab.commands.cancelUpload(id);
    await tab.drained();
    return hashUpload.call(this, id);
  });
  onTestFinished(() => checking.mockRestore());
  await tab.sendFile(general, randomBytes(3 * MIB));
  await expect.poll(() => checking.mock.settledResults).toMatchObject([{ type: 'fulfilled' }]);
  expect(link.actions()).toContainEqual(expect.objectContaining({ kind: 'discardUploads' }));
  await expect
    .poll(() => ['uploads', 'files'].flatMap((folder) => readdirSync(join(server.dataDir, folder))))
    .toEqual([]);
});
