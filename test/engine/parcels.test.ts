import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { readEnvelope, writeEnvelope } from '@/domain/parcels/envelope';
import { HOUR } from '@/domain/primitives/time';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { Parcels } from '@/engine/parcels/parcels';
import { readDeviceKey, saveDeviceKey } from '@/engine/store/device-key';
import { readSyncState } from '@/engine/store/meta';
import { deliver, openParcelDevice } from '../support/parcel-device';
import { startWorkspace } from '../support/server';

const noise = (length: number) => randomBytes(length / 2).toString('hex');

async function offlineAuthor() {
  const workspace = await startWorkspace();
  const member = await workspace.owner.invite('Member');
  const author = await openParcelDevice(workspace.server, member);
  await author.goOffline();
  return { ...workspace, member, author, tab: author.tab, parcels: author.parcels };
}

test('G15: parcels and answers that come late, twice and out of order take effect once and in order', async () => {
  const { server, owner, member, general, author, tab, parcels } = await offlineAuthor();
  await tab.send(general, 'First');
  const measured = await parcels.measure({ answerBytes: 20_000, withFiles: false });
  expect(tab.outbox.items).toMatchObject([{ entry: { handedOver: false } }]);
  const early = await author.make();
  expect(Math.abs(early.length - measured.size)).toBeLessThan(20);
  await expect.poll(() => tab.outbox.items).toMatchObject([{ entry: { parcelledAt: expect.any(Number) } }]);
  await tab.edit(general, 'First', 'First, edited');
  await tab.send(general, 'Second');
  const late = await author.make();
  await expect.poll(parcels.unanswered.get).toHaveLength(2);
  expect(await parcels.take(late)).toEqual({ kind: 'own-parcel' });

  const news = await owner.send(general, 'News');
  const lateAnswer = await deliver(server, late);
  await owner.edit(news, 'News, edited');
  await owner.message([member.id], 'Just for you');
  const earlyAnswer = await deliver(server, early);
  expect(await parcels.take(earlyAnswer)).toMatchObject({ sent: 1, newMessages: 2, isComplete: true, wasKnown: false });
  expect(await parcels.take(lateAnswer)).toMatchObject({ sent: 1, newMessages: 0, stillWaiting: 0 });
  expect(await parcels.take(lateAnswer)).toMatchObject({ sent: 0, wasKnown: true });

  const texts = ['News, edited', 'First, edited', 'Second'];
  await expect.poll(() => tab.texts(general)).toEqual(texts);
  const direct = conversationIdOf([owner.id, member.id]);
  await tab.message(direct, 'Just for you');
  expect(tab.channel(direct).hasHistory).toBe(true);
  expect([tab.outbox.items, parcels.unanswered.get()]).toEqual([[], []]);
  await author.goOnline();
  await tab.drained();
  expect(await owner.texts(general)).toEqual(texts);
  await expect.poll(async () => (await tab.store.read(readSyncState)).unconfirmed).toBeUndefined();
});

test('G15: small answers bring mentions first, say what they leave out, and add up to the whole', async () => {
  const { server, owner, member, general, author, tab, parcels } = await offlineAuthor();
  for (let count = 0; count < 8; count++) await owner.send(general, noise(1_000));
  for (const letter of 'AB') await owner.send(general, `@Member ${letter} ${noise(1_000)}`);
  const fetchNews = async () => parcels.take(await deliver(server, await author.make(2_500)));

  const first = await fetchNews();
  expect(first).toMatchObject({ isComplete: false, leftOut: [[general, 10 - first.newMessages]] });
  await expect.poll(() => tab.texts(general).filter((text) => text.startsWith('@Member'))).toHaveLength(2);
  const second = await fetchNews();
  expect(second.leftOut).toEqual([[general, 10 - first.newMessages - second.newMessages]]);
  for (let trip = 0; trip < 8 && !(await fetchNews()).isComplete; trip++);
  await expect.poll(() => tab.texts(general)).toEqual(await member.texts(general));
  expect((await tab.store.read(readSyncState)).exchangedAt).toBeUndefined();
});

test('G3: what does not fit stays behind, and what is discarded while it is being sealed does not leave', async () => {
  const { server, owner, general, author, tab, parcels } = await offlineAuthor();
  const texts = Array.from({ length: 6 }, () => noise(1_000));
  for (const text of texts) await tab.send(general, text);
  const small = await parcels.make({ answerBytes: 0, withFiles: false, maxBytes: 2_500 });
  expect(small.size).toBeLessThanOrEqual(2_500);
  expect(small).toMatchObject({ changes: 3, staying: 3 });
  expect(tab.outbox.items.filter(({ entry }) => entry.parcelledAt)).toEqual([]);
  await deliver(server, small.bytes);
  expect(await owner.texts(general)).toEqual(texts.slice(0, 3));

  const [parcel] = await Promise.all([author.make(), tab.commands.discard(tab.outbox.items[5].entry)]);
  await deliver(server, parcel);
  expect(await owner.texts(general)).toEqual(texts.slice(0, 5));
});

test('G15: an answer that is altered, or for another workspace, changes nothing', async () => {
  const { server, general, author, tab, parcels } = await offlineAuthor();
  await tab.send(general, 'Waits');
  const answer = await deliver(server, await author.make());
  const { header, payload } = readEnvelope(answer);
  const forged = writeEnvelope(header, payload.with(20, payload[20] ^ 1));
  await expect(parcels.take(forged)).rejects.toThrow('refusal.parcelAltered');
  const elsewhere = await offlineAuthor();
  await expect(elsewhere.parcels.take(answer)).rejects.toThrow('parcel.otherWorkspace');
  expect([tab.outbox.waitingCount, await elsewhere.author.bag.list()]).toEqual([1, []]);
});

test('a parcel is dated by the server’s clock, however wrong the device’s is', async () => {
  const { server, owner } = await startWorkspace();
  const author = await openParcelDevice(server, owner);
  author.clockOffset = -5 * HOUR;
  await author.goOffline();
  await author.goOnline();
  await author.goOffline();
  author.clockOffset += HOUR;
  expect(Math.abs(readEnvelope(await author.make()).label.madeAt - Date.now() - HOUR)).toBeLessThan(HOUR / 60);
});

test('G10: an answer from a history that was lost is noticed, though the device has seen a later commit', async () => {
  const { server, owner, general, author, tab, parcels } = await offlineAuthor();
  const restore = await server.backUp();
  await tab.send(general, 'Lost with the server');
  const parcel = await author.make();
  await owner.send(general, 'Never happened');
  const lostAnswer = await deliver(server, parcel);
  await restore();
  await owner.sendMany(general, 5);
  await parcels.take(lostAnswer);
  await parcels.take(await deliver(server, parcel));
  const withOldKey = await tab.store.read(readDeviceKey);

  expect(await parcels.take(await deliver(server, await author.make()))).toMatchObject({ code: 'HISTORY_LOST' });
  await expect(parcels.take(await deliver(server, parcel))).rejects.toThrow('parcel.earlierHistory');
  expect(await parcels.take(await deliver(server, await author.make()))).toMatchObject({ sent: 1, isComplete: false });
  await author.goOnline();
  await expect.poll(() => tab.texts(general)).toEqual(await owner.texts(general));
  await expect.poll(async () => (await tab.store.read(readDeviceKey)).keyId).not.toBe(withOldKey.keyId);
});

test('G10: a device that is online asks at once about the commit of an answer', async () => {
  const { server, owner, general, author, tab, parcels } = await offlineAuthor();
  const restore = await server.backUp();
  const parcel = await author.make();
  await owner.send(general, 'Never happened');
  const lostAnswer = await deliver(server, parcel);
  await restore();
  await author.goOnline();
  await expect.poll(() => tab.sync.activity.isFlowing).toBe(true);
  await tab.drained();
  expect(await parcels.take(lostAnswer)).toMatchObject({ newMessages: 1 });
  await expect.poll(async () => (await tab.store.read(readSyncState)).era).toBe(1);
});

test('G4: an answer that says to sign in drops nothing, and the next sign-in has a new key', async () => {
  const { server, owner, member, general, author, tab, parcels } = await offlineAuthor();
  await tab.send(general, 'Waits');
  const parcel = await author.make();
  author.clockOffset = HOUR;
  await author.make();
  await server.db.deleteFrom('sessions').where('user_id', '=', member.id).execute();
  expect(await parcels.take(await deliver(server, parcel))).toMatchObject({ kind: 'refused', code: 'UNAUTHENTICATED' });
  await expect.poll(parcels.readiness.get).toBe('signed-out');
  expect(tab.outbox.items).toMatchObject([{ standing: 'waiting', entry: { parcelledAt: undefined } }]);

  await member.signIn(member.email);
  const renewed = new Parcels(await author.restart(), author.courier, author.serverClock);
  await author.goOnline();
  await expect.poll(renewed.readiness.get).toBe('ready');
  await expect(renewed.take(await deliver(server, parcel))).rejects.toThrow('parcel.earlierSignIn');
  await expect.poll(() => owner.texts(general)).toEqual(['Waits']);
});

test('a key whose registration went unanswered is not carried into another sign-in', async () => {
  const { member, author, tab } = await offlineAuthor();
  const old = await tab.store.read(readDeviceKey);
  await tab.store.write((transaction) => saveDeviceKey(transaction, { ...old, state: 'new' }));
  member.cookie = (await member.again()).cookie;
  const renewed = new Parcels(await author.restart(), author.courier, author.serverClock);
  await author.goOnline();
  await expect.poll(renewed.readiness.get).toBe('ready');
  const key = await author.tab.store.read(readDeviceKey);
  expect([key.keyId === old.keyId, key.privateKey.extractable]).toEqual([false, false]);
});

test('G9: an answer that says the device was signed out from elsewhere revokes it, and takes its key', async () => {
  const { server, owner, member, general, author, tab, parcels } = await offlineAuthor();
  await tab.send(general, 'By a thief');
  await (await member.again()).signOutOtherDevices();
  expect(await parcels.take(await deliver(server, await author.make()))).toMatchObject({ code: 'ACCESS_REVOKED' });
  await expect.poll(tab.view.get).toMatchObject({ channels: [], options: { revocation: 'locked' } });
  expect([await tab.store.read(readDeviceKey), await owner.texts(general)]).toEqual([undefined, []]);
});
