import { expect, test } from 'vitest';
import { pageOf } from '@/domain/rows/pages';
import { watchArrivals } from '@/engine/alerts/arrivals';
import { claimArrival } from '@/engine/alerts/own-notices';
import { reviewNotice } from '@/engine/alerts/withdrawal';
import { shedCache } from '@/engine/store/cache';
import { readMessageAt, readPage } from '@/engine/store/pages';
import { messageViewAt } from '@/engine/view/message-view';
import { sendAction } from '../support/api';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const member = await workspace.owner.invite('Member');
  return { ...workspace, member };
}

const kindsIn = (tab) =>
  tab.view
    .get()
    .inbox.map(({ kind }) => kind)
    .sort();
const itemOf = (tab, kind: string) => tab.view.get().inbox.find((item) => item.kind === kind);
const react = (account, channelId: string, messageId: string, emoji: string) =>
  account.act({ kind: 'react', channelId, messageId, emoji, on: true, deviceId: crypto.randomUUID(), seenSeq: 0 });

test('G12: a mention leaves the inbox of every device once it was seen, and not because a later message was', async () => {
  const { server, owner, member, general } = await setUp();
  await owner.send(general, '@Member the first');
  await owner.sendMany(general, 300);
  await owner.send(general, '@Member the second');
  const [{ tab: phone }, { tab: laptop }] = [await openDevice(server, member), await openDevice(server, member)];
  const positions = (tab) => tab.view.get().inbox.map(({ message }) => message.position);
  expect(positions(laptop)).toEqual([1, 302]);

  await phone.commands.markSeen(general, [[290, 302]]);
  await expect.poll(() => positions(laptop)).toEqual([1]);
  expect(positions((await openDevice(server, member)).tab)).toEqual([1]);
});

test('only the namesake who was picked is mentioned, and a rename changes nothing', async () => {
  const { server, owner, member, general } = await setUp();
  const namesake = await owner.invite('Another');
  await namesake.act({ kind: 'setName', name: 'Member' });
  const { tab } = await openDevice(server, owner);
  const mentions = [{ name: 'Member', userIds: [namesake.id] }];
  await tab.commands.sendMessage(general, { text: 'Hello @Member', replyTo: null, mentions });
  await tab.drained();
  await namesake.act({ kind: 'setName', name: 'Renamed' });
  expect(kindsIn((await openDevice(server, namesake)).tab)).toEqual(['mention']);
  expect(kindsIn((await openDevice(server, member)).tab)).toEqual([]);
});

test('dismissing offline clears each sort of item everywhere, but nothing that came meanwhile', async () => {
  const { server, owner, member, general } = await setUp();
  const own = await member.send(general, 'Mine');
  await owner.send(general, '@Member look');
  await owner.act({ ...sendAction(general, 'A reply'), threadId: own });
  await owner.message([member.id], 'Direct');
  await react(owner, general, own, '👍');
  const [device, { tab: other }] = [await openDevice(server, member), await openDevice(server, member)];
  expect(kindsIn(device.tab)).toEqual(['direct', 'mention', 'reaction', 'thread']);

  await device.goOffline();
  await react(owner, general, own, '🎉');
  await owner.act({ ...sendAction(general, 'Another reply'), threadId: own });
  for (const item of device.tab.view.get().inbox) await device.tab.commands.dismiss(item);
  expect(kindsIn(device.tab)).toEqual([]);
  await device.goOnline();
  await device.tab.drained();
  for (const tab of [device.tab, other]) await expect.poll(() => kindsIn(tab)).toEqual(['reaction', 'thread']);
  expect(itemOf(other, 'thread').count).toBe(1);

  await other.commands.markAllRead();
  await expect.poll(() => kindsIn(device.tab)).toEqual([]);
});

test('G7: pinned and saved messages come to the device without their pages, and stay when history is shed', async () => {
  const { server, owner, member, general } = await setUp();
  const ids = await owner.sendMany(general, 600);
  const device = await openDevice(server, member);
  const { tab } = device;
  await tab.commands.setOptions({ dataSaver: true });
  const shed = () => tab.store.write((transaction) => shedCache(transaction, 0));
  await shed();
  await owner.act({ kind: 'pinMessage', channelId: general, messageId: ids[4], position: null, pinned: true });
  await member.act({ kind: 'saveMessage', channelId: general, messageId: ids[149], position: null, saved: true });
  const textAt = async (position: number) =>
    (await tab.store.read((transaction) => readMessageAt(transaction, { channelId: general, position })))?.text;
  await expect.poll(async () => [await textAt(5), await textAt(150)]).toEqual(['Sample 5', 'Sample 150']);

  const stopWatching = tab.messages.watchPages([{ channelId: general, page: pageOf(150) }]);
  await expect.poll(() => textAt(151)).toBe('Sample 151');
  stopWatching();
  await device.goOffline();
  await shed();
  const held = await tab.store.read((transaction) => readPage(transaction, { channelId: general, page: pageOf(150) }));
  expect(held).toMatchObject({ whole: false, messages: [{ text: 'Sample 150' }] });
  expect(await textAt(5)).toBe('Sample 5');
});

test('G10: a pin whose message a restore lost shows no other in its place, and finds it when it is back', async () => {
  const { server, owner, member, general } = await setUp();
  const restore = await server.backUp();
  const [pinner, author] = [await openDevice(server, owner), await openDevice(server, member)];
  const { tab } = pinner;
  await author.tab.send(general, 'Lost');
  await tab.commands.pin(await tab.message(general, 'Lost'), true);
  for (const device of [pinner, author]) await device.tab.drained().then(() => device.link.cut());
  for (const device of [pinner, author]) await device.goOffline();
  await restore();
  await owner.send(general, 'In its place');

  tab.messages.watchPages([{ channelId: general, page: pageOf(1) }]);
  const pinned = () => {
    const view = tab.view.get();
    return view.channels.flatMap(({ pins }) => pins).map((pin) => messageViewAt(view, pin));
  };
  await pinner.goOnline();
  await tab.message(general, 'In its place');
  await expect.poll(pinned).toEqual(['missing']);
  await author.goOnline();
  await author.tab.drained();
  await tab.sync.syncNow();
  await expect.poll(pinned).toMatchObject([{ text: 'Lost', position: 2 }]);
});

test('a reply alerts those who follow its thread, as the level allows, until it is read', async () => {
  const { server, owner, member, general } = await setUp();
  const [own, other] = [await member.send(general, 'Mine'), await owner.send(general, 'Other')];
  const { tab } = await openDevice(server, member);
  await tab.commands.markSeen(general, [[1, 2]]);
  const claims: ReturnType<typeof claimArrival>[] = [];
  watchArrivals(tab.view, (arrival) => claims.push(claimArrival(tab.store, tab.view.get(), arrival)));
  const alertsOf = async (threadId: string, text: string) => {
    await owner.act({ ...sendAction(general, text), threadId });
    await expect.poll(() => tab.channel(general)?.latest?.text).toBe(text);
    return (await Promise.all(claims.splice(0))).filter(Boolean);
  };

  expect(await alertsOf(other, 'Not followed')).toEqual([]);
  await tab.commands.perform({ kind: 'setNotificationLevel', channelId: general, level: 'mentions' });
  const [notice] = await alertsOf(own, 'Followed');
  expect(notice).toMatchObject({ threadId: own, body: 'Followed' });
  const review = () => tab.store.read((transaction) => reviewNotice(transaction, tab.view.get(), notice));
  await tab.commands.markSeen(general, [[1, 4]]);
  expect(await review()).toBe('keep');
  await tab.commands.markSeen(general, [[1, 1]], own);
  expect(await review()).toBe('close');

  await tab.commands.perform({ kind: 'setNotificationLevel', channelId: general, level: 'nothing' });
  expect(await alertsOf(own, '@Member even this')).toEqual([]);
  expect(itemOf(tab, 'thread')).toMatchObject({ isMention: true });
});

test('a reply that mentions someone and goes to the channel too is one item', async () => {
  const { server, owner, member, general } = await setUp();
  const threadId = await member.send(general, 'Mine');
  await owner.act({ ...sendAction(general, '@Member done'), threadId, alsoInChannel: true });
  const { tab } = await openDevice(server, member);
  expect(kindsIn(tab)).toEqual(['mention']);
  await tab.commands.dismiss(itemOf(tab, 'mention'));
  expect(kindsIn(tab)).toEqual([]);
});
