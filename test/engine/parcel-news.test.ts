import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { filesOf } from '@/domain/messages/files';
import { gapsOf } from '@/engine/reading/unread';
import { deliver, openParcelDevice } from '../support/parcel-device';
import { startWorkspace } from '../support/server';

const noise = (length: number) => randomBytes(length / 2).toString('hex');

async function offlineAuthor() {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const [pumps, closing] = [await owner.createChannel('pumps'), await owner.createChannel('closing')];
  for (const channelId of [pumps, closing]) await member.join(channelId);
  const author = await openParcelDevice(server, member);
  const { tab, parcels } = author;
  await expect.poll(() => [pumps, closing].every((id) => tab.channel(id)?.hasHistory)).toBe(true);
  await author.goOffline();
  const make = async (answerBytes: number) => {
    const made = await parcels.make({ answerBytes, withFiles: true });
    await parcels.noteHandedOver(made);
    return made.bytes;
  };
  const trip = async (answerBytes: number) => parcels.take(await deliver(server, await make(answerBytes)));
  const sendFile = async (channelId: string) => {
    await tab.files.attach(channelId, new File([randomBytes(500)], 'sample.bin'), null);
    await expect.poll(() => tab.uploads.every(({ sha256 }) => sha256)).toBe(true);
    await tab.send(channelId, 'File');
  };
  return { server, owner, member, general, pumps, closing, author, tab, make, trip, sendFile };
}

test('G15: a small answer brings changed channels, the author’s own messages, and then the chats written in', async () => {
  const { owner, member, general, pumps, closing, author, tab, make, trip, sendFile } = await offlineAuthor();
  for (let count = 0; count < 12; count++) await owner.send(general, noise(1_000));
  for (let count = 0; count < 6; count++) await owner.send(pumps, noise(1_000));
  await owner.send(general, '@Member look');
  await owner.act({ kind: 'archiveChannel', channelId: closing, archived: true });
  await tab.send(pumps, 'Wrong');
  await make(0);
  await tab.edit(pumps, 'Wrong', 'Right');
  await sendFile(pumps);

  const first = await trip(3_500);
  await expect.poll(() => tab.channel(closing).archived).toBe(true);
  expect((await tab.message(pumps, 'Right')).position).toBe(7);
  expect(tab.view.get().overlay).toMatchObject({ edits: new Map(), fileChanges: new Map(), sends: new Map() });
  const gaps = async () => gapsOf(await tab.store.read((transaction) => transaction.get('channels', pumps)));
  expect(await gaps()).toEqual([[1, expect.toSatisfy((last) => last < 6)]]);
  expect(first).toMatchObject({ hasNews: true, forYou: { orders: 0, mentions: 1, direct: 0 } });
  expect(tab.view.get().leftOut).toEqual(first.leftOut);

  for (let trips = 0; trips < 2; trips++) await trip(3_500);
  await expect.poll(() => tab.texts(pumps)).toEqual(await member.texts(pumps));
  expect(tab.view.get().leftOut).toEqual([[general, expect.any(Number)]]);
  await author.goOnline();
  await expect.poll(() => tab.view.get().leftOut).toBeNull();
});

test('G15: a file shows as in a parcel, and as sent once an answer without news says so', async () => {
  const { server, general, author, tab, make, sendFile } = await offlineAuthor();
  await sendFile(general);
  const parcel = await make(0);
  await expect.poll(() => tab.outbox.parcelledUploads).toEqual(new Set([tab.uploads[0].id]));
  await author.parcels.take(await deliver(server, parcel));
  await expect.poll(() => tab.uploads).toEqual([]);
  const message = await tab.message(general, 'File');
  expect([message.status, filesOf(message)]).toMatchObject(['sent', [{ state: 'ready' }]]);
});

test('G15: a message that is edited after it was handed over shows as waiting', async () => {
  const { general, tab, make } = await offlineAuthor();
  await tab.send(general, 'Wrong');
  await make(0);
  await tab.edit(general, 'Wrong', 'Right');
  expect((await tab.message(general, 'Right')).change.entry).not.toHaveProperty('parcelledAt', expect.any(Number));
});
