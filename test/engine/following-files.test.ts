import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesOf } from '@/domain/messages/files';
import { DAY } from '@/domain/primitives/time';
import { syncInBackground } from '@/engine/sync/background';
import { sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { isBatch, isChunk } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

const PREVIEW = 10;
const PHOTO = 1000;
const isPhoto = (request) => isChunk(request) && request.bytes >= PHOTO;

async function setUp() {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const restore = await server.backUp();
  const device = await openDevice(server, member);
  const { tab, link } = device;

  /** The nth photo of a test is n bytes longer than the least, and so is its preview. */
  const photos: Buffer[] = [];
  const sendPhotos = async (count: number, text: string, extras = {}) => {
    for (let left = count; left > 0; left--) {
      const thumbnail = new Blob([randomBytes(PREVIEW + photos.length)], { type: 'image/webp' });
      photos.push(randomBytes(PHOTO + photos.length));
      const file = new File([photos.at(-1)!], `${photos.length}.jpg`, { type: 'image/jpeg' });
      await tab.files.attach(general, file, { width: 4, height: 3, thumbnail, placeholder: 'AAAA' });
    }
    await expect.poll(() => tab.uploads.every(({ sha256 }) => sha256)).toBe(true);
    return tab.commands.sendMessage(general, { text, replyTo: null, ...extras });
  };
  const row = async () => (await owner.rows('message'))[0] ?? { attachments: [] };
  const serverHas = (...states: string[]) =>
    expect
      .poll(async () =>
        filesOf(await row()).map(
          ({ state, missing, image }) => (missing ? 'missing' : state) + (image?.thumbnailId ? ' with preview' : ''),
        ),
      )
      .toEqual(states);
  const onDisk = () => ['uploads', 'files'].flatMap((folder) => readdirSync(join(server.dataDir, folder)));
  const nothingIsLeft = async () => {
    const database = await device.database();
    await expect.poll(async () => [tab.outbox.items, tab.uploads, await database.count('pieces')]).toEqual([[], [], 0]);
    await expect.poll(onDisk).toEqual([]);
  };
  /** The words and the previews arrive, and the photos are held on the link. */
  const sendUpToPhotos = async (count: number, text: string) => {
    const held = link.hold(isPhoto, 'before');
    const id = await sendPhotos(count, text);
    await serverHas(...Array(count).fill('coming with preview'));
    await expect.poll(() => tab.uploads.length).toBe(count);
    return { id, held, message: { id, channelId: general }, fileIds: tab.uploads.map((upload) => upload.id) };
  };
  const helpers = { photos, sendPhotos, sendUpToPhotos, row, serverHas, onDisk, nothingIsLeft };
  return { server, owner, member, general, restore, device, tab, link, ...helpers };
}

test('G13, G3: words keep their order and wait for no file, and the message counts once until its files are in', async () => {
  const { owner, general, device, tab, link, photos, sendPhotos, serverHas } = await setUp();
  await device.goOffline();
  const id = await sendPhotos(2, 'Report');
  await tab.send(general, 'Reply', id);
  await tab.send(general, 'Later');
  expect(tab.outbox.waitingCount).toBe(3);
  const { announced } = await tab.message(general, 'Report');

  const held = link.hold(isChunk, 'before');
  await device.goOnline();
  await expect.poll(() => owner.texts(general)).toEqual(['Report', 'Reply', 'Later']);
  await serverHas('coming', 'coming');
  await expect.poll(() => tab.outbox).toMatchObject({ waitingCount: 1, heldUpCount: 1, troubleCount: 0 });
  // Its sender still finds the previews, which only this device has.
  await expect.poll(() => tab.shown(general)[0]).toMatchObject({ position: 1, status: 'pending', announced });

  held.release();
  await tab.drained();
  expect(await owner.fileHashes(general)).toEqual(photos.map(sha256));
  await expect.poll(() => tab.shown(general)[0]).toMatchObject({ status: 'sent', announced: undefined });
});

test('every preview is begun before any photo, and an urgent message’s before those of others', async () => {
  const { device, tab, link, sendPhotos } = await setUp();
  await device.goOffline();
  await sendPhotos(1, 'Routine');
  await sendPhotos(1, 'Urgent', { urgent: true });
  await device.goOnline();
  await tab.drained();
  expect(link.requests.filter(isChunk).map(({ bytes }) => bytes)).toEqual([PREVIEW + 1, PREVIEW, PHOTO + 1, PHOTO]);
});

test('G2: the service worker alone delivers all once, though an answer is lost', async () => {
  const { owner, general, device, tab, link, photos, sendPhotos, serverHas } = await setUp();
  await device.goOffline();
  await sendPhotos(2, 'Report');
  tab.stop();
  link.restore();
  const delivers = (request) => request.operations.some(({ action }) => action.kind === 'deliverFile');
  link.on(delivers, { after: async () => (link.cut(), link.restore()) }, 1);
  expect(await syncInBackground(device.ports(), { pull: false })).toBe(true);
  expect(link.requests.filter(delivers).length).toBeGreaterThan(1);
  await serverHas('ready with preview', 'ready with preview');
  expect(await owner.fileHashes(general)).toEqual(photos.map(sha256));
});

test('a file that is cancelled before its message has left is never announced', async () => {
  const { device, tab, sendPhotos, serverHas } = await setUp();
  await device.goOffline();
  await sendPhotos(2, '');
  await tab.commands.cancelUpload(tab.uploads.find(({ name }) => name === '1.jpg')!.id);
  await device.goOnline();
  await serverHas('ready with preview');
});

test('readers are told of a cancelled file, whose preview goes too, and the others arrive', async () => {
  const { general, tab, sendUpToPhotos, serverHas, onDisk } = await setUp();
  const { held, fileIds } = await sendUpToPhotos(2, '');
  await tab.commands.cancelUpload(fileIds[0]!);
  await expect
    .poll(() => tab.shown(general)[0]?.announced)
    .toMatchObject([{ state: 'cancelled' }, { state: 'coming' }]);
  held.release();
  await serverHas('cancelled', 'ready with preview');
  await expect.poll(onDisk).toHaveLength(2);
});

test.each([
  ['its author deletes it', ({ tab }, { message }) => tab.commands.deleteMessage(message)],
  ['an admin deletes it', ({ owner }, { id }) => owner.delete(id)],
  ['its files are discarded from the outbox', ({ tab }) => tab.commands.discard(tab.outbox.items[0].entry)],
  [
    'its files are cancelled one by one',
    async ({ tab }, { fileIds }) => {
      for (const id of fileIds) await tab.commands.cancelUpload(id);
    },
  ],
])('nothing is left of a message without words when %s', async (_, end) => {
  const context = await setUp();
  await end(context, await context.sendUpToPhotos(2, ''));
  await context.nothingIsLeft();
  expect(await context.row()).toMatchObject({ deleted: true });
});

test('G4: discarding a message whose answer has not come takes it and its files back', async () => {
  const { tab, link, sendPhotos, row, nothingIsLeft } = await setUp();
  const answer = link.hold(isBatch, 'after', 1);
  await sendPhotos(1, 'Report');
  await answer.reached;
  await tab.commands.discard(tab.outbox.items[0]!.entry);
  answer.release();
  await nothingIsLeft();
  expect(await row()).toMatchObject({ deleted: true });
});

test.each(['Retry', 'Resume'])('G4: a refused upload loses no words, and %s sends the file', async (button) => {
  const { general, tab, link, sendPhotos, serverHas } = await setUp();
  const tooLarge = { answer: { status: 413, headers: { 'tus-resumable': '1.0.0' } } };
  link.on(({ url }) => url === '/uploads', tooLarge);
  await sendPhotos(1, 'Report');
  await expect.poll(() => tab.shown(general)[0]).toMatchObject({ position: 1, status: 'failed' });
  expect(tab.outbox.items).toMatchObject([{ entry: { failure: { key: 'upload.overLimit' } } }]);
  link.restore();
  if (button === 'Retry') await tab.commands.retry(tab.outbox.items[0]!.entry);
  else await tab.commands.setUploadPaused(tab.uploads[0]!.id, false);
  await serverHas('ready');
});

test('G4, G9: someone who is removed meanwhile keeps the file until they discard it, and readers then hear so', async () => {
  const { owner, member, device, tab, link, serverHas } = await setUp();
  const channelId = await owner.createChannel('survey');
  await member.join(channelId);
  await expect.poll(() => tab.channel(channelId)?.hasHistory).toBe(true);
  const held = link.hold(isChunk, 'before');
  await tab.sendFile(channelId, randomBytes(10), 'Report');
  await serverHas('coming');
  await owner.act({ kind: 'setMember', channelId, userId: member.id, member: false });
  held.release();
  await expect.poll(() => tab.outbox.items).toMatchObject([{ standing: 'failed' }]);
  expect(await (await device.database()).count('pieces')).toBe(1);
  await tab.commands.discard(tab.outbox.items[0]!.entry);
  await serverHas('cancelled');
});

test('files that are a week overdue are missing, also to their author’s other device, until they come after all', async () => {
  const { server, member, general, device, sendUpToPhotos, serverHas } = await setUp();
  await sendUpToPhotos(1, 'Report');
  await device.goOffline();
  const other = await openDevice(server, member);
  expect(await other.tab.message(general, 'Report')).toMatchObject({ status: 'pending' });
  await server.runFor(6 * DAY);
  await serverHas('coming with preview');
  await server.runFor(2 * DAY);
  await serverHas('missing with preview');
  await expect.poll(() => other.tab.shown(general)[0]?.status).not.toBe('pending');
  await device.goOnline();
  await serverHas('ready with preview');
});

test('G10: after a restore, words, previews, photos and cancellations are all offered again', async () => {
  const { owner, general, restore, device, tab, photos, sendUpToPhotos, serverHas } = await setUp();
  const { held, fileIds } = await sendUpToPhotos(2, 'Report');
  await tab.commands.cancelUpload(fileIds[0]!);
  held.release();
  await tab.drained();
  await device.goOffline();
  await restore();
  await device.goOnline();
  await serverHas('cancelled', 'ready with preview');
  expect(await owner.fileHashes(general)).toEqual([sha256(photos[1]!)]);
  await expect.poll(() => tab.outbox.items).toEqual([]);
});

test('G10: readers hear that a restore has lost a file, even if its sender discards the notice', async () => {
  const { general, restore, device, tab, link, serverHas } = await setUp();
  await tab.sendFile(general, randomBytes(10), 'Report');
  await tab.drained();
  await device.goOffline();
  await (await device.database()).clear('heldFiles');
  await restore();
  link.restore();
  const held = link.hold((request) => request.operations.some(({ action }) => action.missing), 'before');
  tab.sync.recheck();
  await held.reached;
  await expect.poll(() => tab.outbox.items).toMatchObject([{ entry: { action: { kind: 'cancelFile' } } }]);
  await device.goOffline();
  await tab.commands.discard(tab.outbox.items[0]!.entry);
  await device.goOnline();
  await serverHas('missing');
});

test('G10: after a restore, archiving waits until a file has been uploaded again', async () => {
  const { member, restore, device, tab, link } = await setUp();
  const channelId = await tab.commands.createChannel('survey');
  await tab.sendFile(channelId, randomBytes(10));
  await tab.commands.perform({ kind: 'archiveChannel', channelId, archived: true });
  await tab.drained();
  await device.goOffline();
  await restore();
  link.restore();
  const held = link.hold(isChunk, 'before');
  tab.sync.recheck();
  await held.reached;
  await expect.poll(() => tab.outbox).toMatchObject({ waitingCount: 2, heldUpCount: 2 });
  held.release();
  await tab.drained();
  expect(await member.fileHashes(channelId)).toHaveLength(1);
});

test('a file in the composer gives its place to the one that replaces it, unless it has been sent', async () => {
  const { owner, general, tab } = await setUp();
  const attach = (name: string, replaces?: string) =>
    tab.files.attach(general, new File([name], name), null, { replaces });
  const first = await attach('small');
  await attach('second');
  const original = await attach('original', first);
  await tab.send(general, '');
  await attach('too late', original);
  await tab.drained();
  expect([(await owner.messages(general))[0].attachments.map(({ name }) => name), tab.uploads]).toEqual([
    ['original', 'second'],
    [],
  ]);
});

test('G13: a deletion that is taken back leaves no reader expecting the files that it has stopped', async () => {
  const { general, device, tab, link, sendPhotos, serverHas } = await setUp();
  link.hold(isPhoto, 'before');
  await sendPhotos(1, 'Report');
  await serverHas('coming with preview');
  await expect.poll(() => tab.outbox.items).toMatchObject([{ entry: { action: { kind: 'deliverFile' } } }]);
  await device.goOffline();
  await tab.commands.deleteMessage(await tab.message(general, 'Report'));
  await expect.poll(() => tab.outbox.items).toMatchObject([{ entry: { action: { kind: 'deleteMessage' } } }]);
  await tab.commands.discard(tab.outbox.items[0]!.entry);
  await device.goOnline();
  await serverHas('cancelled');
});
