import { expect, test } from 'vitest';
import { digestOf } from '@/domain/protocol/digest';
import { readHeldMessages, unpackPage } from '@/engine/store/pages';
import { sendAction } from '../support/api';
import { openDevice } from '../support/device';
import { anything, isBatch, isCatchUp, isNamed } from '../support/fault-proxy';
import { listen } from '../support/live';
import { startWorkspace } from '../support/server';

async function setUp(history = 0) {
  const workspace = await startWorkspace();
  const member = await workspace.owner.invite('Member');
  const ids = await member.sendMany(workspace.general, history);
  const device = await openDevice(workspace.server, workspace.owner);
  return { ...workspace, member, ids, device, link: device.link, tab: device.tab };
}

test('G5: a live message that comes while catch-up is held back does not hide the earlier ones', async () => {
  const { member, general, device, link, tab } = await setUp();
  await device.goOffline();
  // More than a probe brings.
  await member.sendMany(general, 30, 'Earlier');
  link.restore();
  const catchUp = link.hold(isCatchUp, 'after');
  tab.sync.recheck();
  await catchUp.reached;
  await expect.poll(() => tab.sync.activity.isFlowing).toBe(true);

  // Typing follows the message on the same socket, so it shows that the message has come.
  await member.send(general, 'Live');
  await member.call(`mutation { signalTyping(from: { accountId: "${member.id}" }, channelId: "${general}") }`);
  await expect.poll(() => tab.sync.activity.typing.get()).toHaveLength(1);
  catchUp.release();
  const earlier = Array.from({ length: 30 }, (_, index) => `Earlier ${index + 1}`);
  await expect.poll(() => tab.texts(general)).toEqual([...earlier, 'Live']);
});

test('G5: after a short gap the probe brings the changes', async () => {
  const { member, general, device, link, tab } = await setUp();
  await device.goOffline();
  await member.send(general, 'Missed');
  link.restore();
  link.hold(isCatchUp, 'before');
  tab.sync.recheck();
  await expect.poll(() => tab.texts(general)).toEqual(['Missed']);
});

test('G5: pages of a catch-up shrink until they get through a link that keeps breaking', async () => {
  const { member, general, device, link, tab } = await setUp();
  await device.goOffline();
  await member.sendMany(general, 400);
  link.restore();
  link.on(({ limit = 0 }) => limit > 300, { lose: 'half of the answer' });
  tab.sync.recheck();
  await expect.poll(() => tab.texts(general).at(-1)).toBe('Sample 400');
});

test('G5: a long catch-up asks for two pages at once, and stores every message once', async () => {
  const { member, general, device, link, tab } = await setUp();
  await device.goOffline();
  await member.sendMany(general, 4_000);
  // Every page is then quick, however busy the machine.
  device.clockHeldAt = Date.now();
  link.restore();
  const held = link.hold(({ limit }) => limit === 2_000, 'after', 1);
  tab.sync.recheck();
  await held.reached;
  await expect.poll(() => link.requests.filter(isCatchUp)).toHaveLength(3);
  held.release();
  await expect.poll(() => tab.texts(general).at(-1)).toBe('Sample 4000');
  const stored = await tab.store.read((transaction) => readHeldMessages(transaction, general));
  expect(stored.map(({ position }) => position).sort((one, other) => one - other)).toEqual(
    Array.from({ length: 4_000 }, (_, index) => index + 1),
  );
});

test('G5: old messages edited and deleted while away are changed in the stored pages', async () => {
  const { member, general, ids, device, tab } = await setUp(450);
  const stored = async () =>
    (await (await device.database()).getAll('pages')).flatMap((page) => unpackPage(page)!.messages);
  await expect.poll(async () => (await stored()).length).toBe(450);
  await device.goOffline();
  await member.edit(ids[4], 'Edited');
  await member.delete(ids[5]);
  await device.goOnline();
  await expect
    .poll(async () => (await stored()).slice(4, 6))
    .toMatchObject([{ text: 'Edited' }, { text: '', deleted: true, position: 6 }]);
  await expect.poll(() => tab.channel(general)?.unreadCount).toBe(449);
});

test('G5: a history page that the feed has overtaken is stored up to date', async () => {
  const { server, owner, general } = await startWorkspace();
  const deck = await owner.createChannel('deck');
  const ids = await owner.sendMany(deck, 250);
  await owner.leave(deck);
  const { link, tab } = await openDevice(server, owner);
  const page = link.hold(isNamed('History'), 'after');
  await owner.join(deck);
  await expect.poll(() => tab.channel(deck)?.hasHistory).toBe(true);
  tab.timeline(deck);
  await page.reached;

  await owner.edit(ids[150], 'Edited meanwhile');
  await owner.delete(ids[151]);
  await owner.send(general, 'Marker');
  await tab.message(general, 'Marker');
  expect(tab.shown(deck)).toHaveLength(50);
  page.release();
  await expect.poll(() => tab.texts(deck).slice(49, 52)).toEqual(['Sample 150', 'Edited meanwhile', 'Sample 153']);
});

test('the timeline holds at most five pages, wherever it has been', async () => {
  const { general, tab } = await setUp(1000);
  for (let position = 950; position > 0; position -= 100) {
    tab.timeline(general).lookAt(position);
    await tab.message(general, `Sample ${position}`);
    expect(tab.view.get().pages.size).toBeLessThanOrEqual(5);
  }
  expect(tab.timeline(general).state.get()).toMatchObject({ older: 'none', newer: 'held' });
});

test('with more unread than are counted, the first is still the one after the read mark', async () => {
  const { general, tab } = await setUp(1100);
  await expect.poll(() => tab.channel(general)).toMatchObject({ unreadCount: 1000, firstUnreadPosition: 1 });
});

test('a channel shows an unread mention until it is read, edited away or deleted', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Owner of the boat');
  const first = await member.send(general, 'Before the device, @owner');
  const { tab } = await openDevice(server, owner);
  const shows = (unreadCount: number, hasUnreadMention: boolean) =>
    expect.poll(() => tab.channel(general)).toMatchObject({ unreadCount, hasUnreadMention });
  await shows(1, true);
  await member.edit(first, 'Ask @Owner of the boat');
  await shows(1, false);

  const toAll = await member.send(general, '@everyone');
  await shows(2, true);
  await member.delete(toAll);
  await shows(1, false);

  for (const text of ['@Owner', 'After it']) await member.send(general, text);
  await shows(3, true);
  await tab.commands.markRead(await tab.message(general, '@Owner'));
  await shows(1, false);
});

test('unread counts agree across a person’s devices, and a replayed old mark does not raise them', async () => {
  const { server, owner, member, general, ids, device, tab } = await setUp(3);
  const { tab: other } = await openDevice(server, owner);
  await member.delete(ids[2]);
  for (const reader of [tab, other]) await expect.poll(() => reader.channel(general)?.unreadCount).toBe(2);

  await device.goOffline();
  await tab.commands.markRead({ id: ids[0], channelId: general, position: 1 });
  expect(tab.channel(general)?.unreadCount).toBe(1);
  await other.commands.markRead({ id: ids[1], channelId: general, position: 2 });
  await other.drained();
  await device.goOnline();
  await tab.drained();
  for (const reader of [tab, other]) await expect.poll(() => reader.channel(general)?.unreadCount).toBe(0);
  expect((await owner.channels())[0].unreadCount).toBe(0);
});

test('a message is delivered by another member’s device, not by one’s own', async () => {
  const { server, owner, member, general, tab } = await setUp();
  const { tab: own } = await openDevice(server, owner);
  await tab.send(general, 'Hello');
  await own.message(general, 'Hello');
  await own.drained();
  await tab.drained();
  expect(await tab.message(general, 'Hello')).toMatchObject({ status: 'sent' });
  await openDevice(server, member);
  await expect.poll(() => tab.shown(general)[0]?.status).toBe('delivered');
});

test('a live message costs its receiver one request', async () => {
  const { member, general, link, tab } = await setUp();
  const before = link.requests.length;
  await member.send(general, 'Hello');
  await tab.message(general, 'Hello');
  await tab.drained();
  expect(link.requests.slice(before)).toMatchObject([{ operations: [{ action: { kind: 'markDelivered' } }] }]);
});

test('in a crowd a second read mark waits, until a message goes or the tab is put away', async () => {
  const { server, owner, general, device, link, tab } = await setUp(3);
  for (let count = 1; count <= 8; count++) await listen(server, await owner.invite(`Onlooker ${count}`));
  await expect.poll(() => tab.sync.activity.connected.get()?.size).toBe(9);
  await expect.poll(() => tab.channel(general)!.members).toHaveLength(10);
  device.clockHeldAt = Date.now();
  for (const text of ['Sample 1', 'Sample 2']) {
    await tab.drained();
    await tab.commands.markRead(await tab.message(general, text));
  }
  expect(tab.channel(general)!.unreadCount).toBe(1);
  await tab.send(general, 'Seen');
  await tab.drained();
  const { operations } = link.requests.findLast(isBatch)!;
  expect(operations.map(({ action }) => action.kind)).toEqual(['sendMessage', 'markRead']);

  await tab.commands.markRead(await tab.message(general, 'Sample 3'));
  tab.sync.sendReadMarks();
  await tab.drained();
  expect((await owner.channels())[0].unreadCount).toBe(0);
});

test('G9: leaving purges a channel from the device, nothing of it arrives after, and rejoining brings it all', async () => {
  const { owner, member, general, device, tab } = await setUp();
  const deck = await member.createChannel('deck');
  await member.send(deck, 'Before');
  await owner.join(deck);
  await tab.message(deck, 'Before');
  await owner.leave(deck);
  await member.send(deck, 'While away');
  await member.send(general, 'Marker');
  await tab.message(general, 'Marker');

  const database = await device.database();
  const everything = await Promise.all([...database.objectStoreNames].map((name) => database.getAll(name)));
  expect(JSON.stringify([everything, await owner.changes()])).not.toMatch(/Before|While away/);
  await owner.join(deck);
  await expect.poll(() => tab.texts(deck)).toEqual(['Before', 'While away']);
});

test.each([
  ['a portal’s 200 page', { answer: { status: 200, body: '<h1>Accept the terms</h1>' } }],
  ['a portal’s 403 page', { answer: { status: 403, body: '<h1>Pay first</h1>' } }],
  ['a portal’s JSON', { answer: { status: 200, body: '{"data":{"answer":{}}}' } }],
  ['a redirect', { answer: { status: 302, headers: { location: '/portal' } } }, 'intercepted'],
  ['a 502 page', { answer: { status: 502, body: '<h1>Bad gateway</h1>' } }],
  ['half an answer', { lose: 'half of the answer' as const }],
])(
  'G4: %s counts as no network, so nothing is marked sent and nobody is signed out',
  async (_, fault, status = 'offline') => {
    const { owner, general, device, link, tab } = await setUp();
    link.on(anything, fault);
    await tab.send(general, 'Patient');
    link.blockSockets();
    await tab.linkIs(status);
    await tab.send(general, 'Behind it');
    expect(tab.outbox.troubleCount).toBe(0);
    expect(await tab.message(general, 'Behind it')).toMatchObject({ status: 'pending' });

    await device.goOnline();
    await tab.drained();
    expect(await owner.texts(general)).toEqual(['Patient', 'Behind it']);
  },
);

test.each([
  { link: 'quick', probeTakes: 0, most: 100 },
  { link: 'slow', probeTakes: 1_000, most: 10 },
])(
  'G5: on a $link link the socket carries $most changes at once, and more are fetched',
  async ({ probeTakes, most }) => {
    const { server, member, general, device, link, tab } = await setUp();
    await device.goOffline();
    device.clockHeldAt = Date.now();
    link.restore();
    link.on(anything, { after: async () => (device.clockHeldAt! += probeTakes) }, 1);
    tab.sync.recheck();
    await expect.poll(() => tab.sync.activity.isFlowing && tab.sync.progress.get() === null).toBe(true);
    const script = await listen(server, member);

    const catchUp = link.hold(isCatchUp, 'before');
    await member.sendMany(general, most, 'Few');
    await tab.message(general, `Few ${most}`);
    await member.sendMany(general, most + 1, 'Many');
    await catchUp.reached;
    expect(tab.texts(general)).not.toContain('Many 1');
    catchUp.release();
    await tab.message(general, `Many ${most + 1}`);
    await member.send(general, 'After');
    await tab.message(general, 'After');
    // A reader that names no limit is sent everything.
    await expect.poll(() => script.texts()).toHaveLength(2 * most + 2);
  },
);

test('a new socket is told who is connected only if that has changed', async () => {
  const { server, owner, member, device, tab } = await setUp();
  const connected = () => tab.sync.activity.connected.get();
  const other = await listen(server, member);
  await expect.poll(connected).toEqual(new Set([owner.id, member.id]));
  const knowing = await listen(server, member, `connectedDigest: ${digestOf([member.id, owner.id])}`);
  const outdated = await listen(server, member, `connectedDigest: ${digestOf([member.id])}`);
  expect([knowing, outdated].map(({ events }) => events[0]!.connections?.length)).toEqual([undefined, 2]);

  await device.goOffline();
  expect(connected()).toBeNull();
  await device.goOnline();
  await expect.poll(connected).toEqual(new Set([owner.id, member.id]));

  await device.goOffline();
  for (const listener of [other, knowing, outdated]) await listener.close();
  await device.goOnline();
  await expect.poll(connected).toEqual(new Set([owner.id]));
});

test('G5: where sockets are blocked, messages still come and go', async () => {
  const { member, general, link, tab } = await setUp();
  link.blockSockets();
  await tab.send(general, 'Out');
  await tab.drained();
  await member.send(general, 'In');
  await expect.poll(() => tab.texts(general)).toEqual(['Out', 'In']);
});

test('signing out ends the live socket and pauses the outbox', async () => {
  const { owner, general, link, tab } = await setUp();
  await owner.call('mutation { signOut }');
  await tab.linkIs('signed-out');
  await tab.send(general, 'Kept');
  expect([tab.outbox.waitingCount, link.requests.filter(isBatch)]).toEqual([1, []]);
});

test('G10: after a restore the device notices, starts over, and offers its sent work again', async () => {
  const { server, owner, member, general, device, tab } = await setUp();
  await tab.send(general, 'Before the backup');
  await tab.drained();
  const restore = await server.backUp();
  await device.goOnline();
  await tab.send(general, 'After the backup');
  await tab.drained();
  await tab.edit(general, 'After the backup', 'After the backup, edited');
  await member.send(general, 'Lost with the disk');
  await tab.message(general, 'Lost with the disk');
  await tab.drained();

  await device.goOffline();
  await tab.send(general, 'Waiting');
  await tab.commands.saveDraft(general, { text: 'Draft', replyTo: null });
  await restore();
  await member.sendMany(general, 20, 'Past the cursor');
  await device.goOnline();
  await expect
    .poll(async () => (await owner.texts(general)).slice(21))
    .toEqual(['After the backup, edited', 'Waiting']);
  await expect.poll(() => tab.texts(general)).toEqual(await owner.texts(general));
  expect(tab.view.get().drafts.get(general)?.text).toBe('Draft');
});

test.each(['offline', 'while the snapshot is on its way'])(
  'G12: a message that was read %s and returns after a restore takes no unseen one with it',
  async (moment) => {
    const { server, owner, member, general, device, link, tab } = await setUp();
    const restore = await server.backUp();
    const returning = sendAction(general, 'Returns');
    await member.act(returning);
    await device.goOnline();
    const message = await tab.message(general, 'Returns');
    await device.goOffline();
    if (moment === 'offline') await tab.commands.markRead(message);

    await restore();
    await member.send(general, 'Unseen');
    await member.act(returning);
    link.restore();
    const snapshot = link.hold(isNamed('Snapshot'), 'before');
    tab.sync.recheck();
    await snapshot.reached;
    if (moment !== 'offline') {
      await tab.commands.markRead(message);
      await expect.poll(() => tab.channel(general)?.unreadCount).toBe(0);
    }
    snapshot.release();
    await tab.message(general, 'Unseen');
    await tab.drained();
    expect(await owner.channels()).toMatchObject([{ unreadCount: 2 }]);

    await tab.commands.markRead(await tab.message(general, 'Returns'));
    await expect.poll(() => owner.channels()).toMatchObject([{ unreadCount: 0 }]);
  },
);
