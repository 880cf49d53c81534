import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { tasksOf } from '@/domain/markup/tasks';
import { shedCache } from '@/engine/store/cache';
import { readSyncState } from '@/engine/store/meta';
import { migrations } from '@/engine/store/migrations';
import { unpackPage } from '@/engine/store/pages';
import { storeFeedPage, storeLivePage } from '@/engine/sync/storing/store-answers';
import type { Api } from '../support/api';
import { openDevice } from '../support/device';
import { isNamed } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

const LIST = '- [ ] Fuel';
const deviceId = randomUUID();

async function setUp() {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const on = (messageId: string) => ({ channelId: general, messageId, seenSeq: 0 });
  const react = (account: Api, messageId: string, emoji: string, isOn = true) =>
    account.act({ kind: 'react', ...on(messageId), emoji, on: isOn, deviceId });
  const tick = (messageId: string) =>
    owner.act({ kind: 'tick', ...on(messageId), item: tasksOf(LIST)[0].key, done: true });
  const onServer = async (messageId: string) => (await owner.rows('message')).find(({ id }) => id === messageId);
  return { server, owner, member, general, react, tick, onServer };
}

/** From the channel's pages, the threads' pages and the channels' summaries. */
async function copiesOf({ tab }, messageId: string) {
  const [pages, channels] = await tab.store.read((transaction) =>
    Promise.all([transaction.values('pages'), transaction.values('channels')]),
  );
  const messages = [...pages.flatMap((page) => unpackPage(page)!.messages), ...channels.map(({ latest }) => latest)];
  return messages.filter((message) => message?.id === messageId);
}

const cursorOf = async ({ tab }) => (await tab.store.read(readSyncState)).cursor;

test('G5: every copy of a message comes to equal the server’s, live and after ticks and reactions made meanwhile', async () => {
  const { server, owner, member, general, react, tick, onServer } = await setUp();
  const id = await owner.send(general, LIST, { threadId: await owner.send(general, 'Root') });
  const device = await openDevice(server, member);
  await react(owner, id, '👍');
  await react(member, id, '👀');
  await expect.poll(() => copiesOf(device, id)).toEqual(Array(3).fill(await onServer(id)));

  await device.goOffline();
  await tick(id);
  await react(member, id, '👍');
  await react(owner, id, '👍', false);
  await device.tab.commands.react((await copiesOf(device, id))[0], '👀', false);
  await device.goOnline();
  await device.tab.drained();
  const row = await onServer(id);
  expect(row.reactions).toEqual([{ emoji: '👍', userIds: [member.id] }]);
  expect(await copiesOf(device, id)).toEqual([row, row, row]);
});

test('G5: reactions reach a reply that only its thread holds, and wait for a page that is on its way', async () => {
  const { server, owner, member, general, react, onServer } = await setUp();
  const root = await owner.send(general, 'Root');
  const [reply, other] = [await owner.send(general, 'Reply', { threadId: root }), await owner.send(general, 'Other')];
  await react(owner, other, '👍');
  await owner.sendMany(general, 300);
  const device = await openDevice(server, member);
  const { tab, link } = device;
  await expect.poll(() => copiesOf(device, reply)).toHaveLength(2);
  await tab.commands.setOptions({ dataSaver: true });
  await tab.store.write(async (transaction) => {
    const thread = (await transaction.get('pages', `${general}:0:${root}`))!;
    await shedCache(transaction, 0);
    transaction.put('pages', `${general}:0:${root}`, thread);
  });
  const arrival = async ({ seq }) => expect.poll(() => cursorOf(device)).toBeGreaterThanOrEqual(seq);
  await arrival(await react(owner, reply, '⚓'));
  expect(await copiesOf(device, reply)).toMatchObject(Array(2).fill({ reactions: [{ emoji: '⚓' }] }));

  link.requests.length = 0;
  const page = link.hold(isNamed('History'), 'after');
  tab.messages.watchPages([{ channelId: general, page: 0 }]);
  await page.reached;
  // The emoji loses its last person and comes back, each in a row of its own.
  await arrival(await react(owner, other, '👍', false));
  await arrival(await react(member, other, '👍'));
  expect(await copiesOf(device, other)).toEqual([]);
  page.release();
  await expect.poll(() => copiesOf(device, other)).toEqual([await onServer(other)]);
  expect(link.requests.filter(isNamed('History'))).toHaveLength(1);
  expect(await tab.store.read((transaction) => transaction.get('pages', `${general}:0`))).not.toHaveProperty('early');
});

test('G5: a device is level only at the newest head that it has read at, and takes no live page before', async () => {
  const { server, owner, general, react, onServer } = await setUp();
  const id = await owner.send(general, 'Sample');
  const device = await openDevice(server, owner);
  await device.goOffline();
  const { store } = device.tab;
  const level = await cursorOf(device);
  const pageAfter = async (previous: number) => ({ previous, ...(await owner.changes(previous, { protocol: 2 })) });

  const { seq } = await react(owner, id, '👍');
  await owner.send(general, 'Next');
  const askedAhead = await pageAfter(seq);
  await react(owner, id, '👀');
  const live = await pageAfter(askedAhead.cursor);
  // The message has moved on, so neither this page nor the one asked for ahead has its first reaction.
  const first = { previous: level, cursor: seq, head: live.head, rows: [] };
  for (const page of [first, askedAhead]) await store.write((transaction) => storeFeedPage(transaction, page));
  expect(await store.write((transaction) => storeLivePage(transaction, live))).toBe(false);

  await store.write(async (transaction) =>
    transaction.put('meta', 'sync', { ...(await readSyncState(transaction)), newestCommit: live.head }),
  );
  await device.goOnline();
  await expect.poll(async () => (await copiesOf(device, id))[0]).toEqual(await onServer(id));
});

test('G11: what an older release dropped of a message is fetched, though a reaction has moved it on', async () => {
  const { server, owner, general, react, tick, onServer } = await setUp();
  const id = await owner.send(general, LIST);
  await owner.send(general, 'Latest');
  const device = await openDevice(server, owner);
  const database = await device.database();
  const untouched = await database.get('pages', `${general}:0`);
  const { seq } = await tick(id);
  await expect.poll(() => cursorOf(device)).toBeGreaterThanOrEqual(seq);
  device.tab.stop();

  // What a release without ticks would have stored, and the migration that follows it.
  await database.put('pages', untouched, `${general}:0`);
  database.close();
  migrations.push({ rows: ['tick'] });
  onTestFinished(() => void migrations.pop());
  await react(owner, id, '👍');
  const missed = device.link.hold(isNamed('MissedRows'), 'before');
  await device.restart();
  await expect.poll(async () => (await copiesOf(device, id))[0].reactions).toHaveLength(1);
  missed.release();
  await expect.poll(() => copiesOf(device, id)).toEqual([await onServer(id)]);
});
