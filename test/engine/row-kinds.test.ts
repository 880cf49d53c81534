import { expect, onTestFinished, test } from 'vitest';
import * as z from 'zod/mini';
import { rowKinds } from '@/domain/rows/kinds';
import { storedKindsOfChannel } from '@/domain/rows/scope';
import { migrations } from '@/engine/store/migrations';
import { directoryWith } from '@/engine/view/directory';
import { publish } from '@/server/sync/commits/commit';
import { openDevice } from '../support/device';
import { isNamed } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

// These tests play the next release, which adds the kind `label` by the manual's recipe: a line in the table and a migration.

const label = { scope: 'channel', schema: z.object({ id: z.string(), seq: z.number(), text: z.string() }) };

function releaseLabels() {
  Object.assign(rowKinds, { label });
  migrations.push({ rows: ['label'] });
  onTestFinished(() => {
    delete rowKinds.label;
    migrations.pop();
  });
}

async function setUp() {
  const workspace = await startWorkspace();
  const { db, running } = workspace.server;
  const { id } = await db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  const publishing = (...publications) =>
    running.services.committer.commit(id, (commit) => publish({ commit }, publications));
  return { ...workspace, publishing };
}

const labelIn = (channelId: string, text: string) => ({ row: { kind: 'label', id: `${channelId}:${text}`, text } });
const directoryIn = async (tab) =>
  directoryWith(undefined, await tab.store.read((transaction) => transaction.entries('rows')));
const labelsIn = async (tab) => [...(await directoryIn(tab)).label.values()].map(({ text }) => text);
const syncStateOf = (tab) => tab.store.read((transaction) => transaction.get('meta', 'sync'));

test('G11: a device syncs a kind and a field that it does not know, upgrades, and has both and its history', async () => {
  const { server, owner, general, publishing } = await setUp();
  await owner.sendMany(general, 150);
  const device = await openDevice(server, owner);
  await device.tab.message(general, 'Sample 1');
  await device.goOffline();

  // Only the server has the next release yet. It shares this process, and so the table.
  Object.assign(rowKinds, { label });
  const { kind, ...me } = (await owner.changes()).rows.find(({ kind }) => kind === 'person');
  await publishing(labelIn(general, 'Early'), { row: { kind, ...me, title: 'Skipper' } });
  delete rowKinds.label;
  await owner.send(general, 'Last');
  await device.goOnline();
  await device.tab.message(general, 'Last');
  expect(await device.tab.store.read((transaction) => transaction.keys('rows'))).not.toContain(
    `label:${general}:Early`,
  );

  await device.goOffline();
  await device.tab.send(general, 'Waiting');
  releaseLabels();
  const tab = await device.restart();
  await expect.poll(() => tab.texts(general)).toHaveLength(152);
  expect([tab.view.get().people.get(owner.id).title, await labelsIn(tab)]).toEqual(['Skipper', []]);

  device.link.requests.length = 0;
  device.link.on(isNamed('MissedRows'), { lose: 'answer' }, 1);
  await device.goOnline();
  await expect.poll(() => labelsIn(tab)).toEqual(['Early']);
  await tab.drained();
  expect(tab.texts(general)).toHaveLength(152);
  expect((await syncStateOf(tab)).missed).toBeUndefined();
  expect(device.link.requests.filter(({ name }) => /Snapshot|History/.test(name))).toEqual([]);
});

test('G11: a device whose release dropped unknown fields fetches those rows again, and shows them', async () => {
  const { server, owner, general } = await setUp();
  const content = { type: 'sample', version: 1 };
  const send = { kind: 'sendMessage', channelId: general, messageId: 'rich', text: 'Rich', replyToId: null, content };
  await owner.send(general, 'Plain');
  await owner.act(send);
  const device = await openDevice(server, owner);
  await device.tab.message(general, 'Rich');
  await device.goOffline();
  device.tab.stop();

  // What that release would have stored, and the migration that follows it.
  const database = await device.database();
  const page = await database.get('pages', `${general}:0`);
  const packed = JSON.stringify(JSON.parse(page.packed), (key, value) => (key === 'content' ? undefined : value));
  await database.put('pages', { ...page, packed }, `${general}:0`);
  database.close();
  migrations.push({ droppedFields: true });
  onTestFinished(() => void migrations.pop());

  const tab = await device.restart();
  const plain = await tab.message(general, 'Plain');
  expect(tab.shown(general)[1].content).toBeUndefined();
  await device.goOnline();
  await expect.poll(() => tab.shown(general)[1].content).toEqual(content);
  expect(tab.shown(general)[0]).toBe(plain);
});

test('G5, G9: any row can be removed, and leaving a channel purges every kind that belongs to it', async () => {
  const { server, owner, general, publishing } = await setUp();
  releaseLabels();
  const member = await owner.invite('Member');
  const deck = await owner.createChannel('deck', true);
  await owner.act({ kind: 'setMember', channelId: deck, userId: member.id, member: true });
  const messageId = await owner.send(deck, 'On deck');
  await owner.act({ kind: 'pinMessage', channelId: deck, messageId, position: 1, pinned: true });
  await publishing(labelIn(general, 'Kept'), labelIn(general, 'Removed'), labelIn(deck, 'Purged'));
  const { tab } = await openDevice(server, member);
  await expect.poll(async () => (await labelsIn(tab)).sort()).toEqual(['Kept', 'Purged', 'Removed']);

  const kindsOfDeck = async () => {
    const rows = await tab.store.read((transaction) => transaction.values('rows'));
    return new Set(rows.filter(({ id }) => id.startsWith(deck)).map(({ kind }) => kind));
  };
  expect(await kindsOfDeck()).toEqual(new Set(['membership', ...storedKindsOfChannel()]));
  await publishing({ ...labelIn(general, 'Removed'), isRemoved: true });
  await member.leave(deck);
  await expect.poll(() => labelsIn(tab)).toEqual(['Kept']);
  expect(await kindsOfDeck()).toEqual(new Set(['membership']));
  expect(await tab.store.read((transaction) => transaction.keys('pages'))).not.toContain(`${deck}:0`);
});

test('G9: missed rows that arrive after their channel was left are not stored', async () => {
  const { server, owner } = await setUp();
  const member = await owner.invite('Member');
  const deck = await owner.createChannel('deck', true);
  await owner.act({ kind: 'setMember', channelId: deck, userId: member.id, member: true });
  const device = await openDevice(server, member);
  device.tab.stop();
  migrations.push({ rows: ['channel'] });
  onTestFinished(() => void migrations.pop());

  const late = device.link.hold(isNamed('MissedRows'), 'after');
  const tab = await device.restart();
  await late.reached;
  await member.leave(deck);
  await expect.poll(() => tab.channel(deck)).toBeUndefined();
  late.release();
  await expect.poll(async () => (await syncStateOf(tab)).missed).toBeUndefined();
  expect((await directoryIn(tab)).channel.has(deck)).toBe(false);
});
