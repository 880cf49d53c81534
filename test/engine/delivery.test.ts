import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { DAY, HOUR } from '@/domain/primitives/time';
import { readEntries } from '@/engine/outbox/table';
import { endWaits } from '@/engine/queue/retry';
import { openDevice } from '../support/device';
import { isBatch, isCatchUp, isNamed, sends } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const device = await openDevice(workspace.server, workspace.owner);
  return { ...workspace, device, link: device.link, tab: device.tab };
}

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `Message ${index + 1}`);

test('G2: applied, answer lost, server restarted, page reloaded: one message', async () => {
  const { server, owner, general, device, link, tab } = await setUp();
  link.blockSockets();
  link.hold(isCatchUp, 'before');
  const answer = link.hold(isBatch, 'after');
  await tab.send(general, 'Once');
  await answer.reached;
  link.cut();
  await server.stop();
  await server.start();
  await device.restart();
  expect(device.tab.outbox.waitingCount).toBe(1);

  await device.goOnline();
  await device.tab.drained();
  await expect.poll(() => device.tab.texts(general)).toEqual(['Once']);
  expect(await owner.texts(general)).toEqual(['Once']);
});

test('G2: the live copy settles a send whose answer is still held back', async () => {
  const { general, link, tab } = await setUp();
  const answer = link.hold(isBatch, 'after');
  const counts = new Set();
  const { state } = tab.timeline(general);
  await tab.send(general, 'Quick');
  await tab.message(general, 'Quick');
  state.subscribe(() => counts.add(state.get()?.messages.length));

  await expect.poll(() => tab.shown(general)).toMatchObject([{ status: 'sent', position: 1 }]);
  expect(tab.outbox.waitingCount).toBe(0);
  answer.release();
  await tab.drained();
  expect([...counts].filter((count) => count !== 1)).toEqual([]);
});

test('G3: five messages through delays, a 503 and Retry pressed again and again arrive in order, once', async () => {
  const { owner, general, device, link, tab } = await setUp();
  await device.goOffline();
  for (const text of numbered(5)) await tab.send(general, text);
  const second = await device.openTab();

  link.restore();
  const delays = [90, 5, 60, 0, 30];
  link.on(isBatch, { before: () => new Promise((resolve) => setTimeout(resolve, delays.pop() ?? 0)) });
  link.on(isBatch, { answer: { status: 503 } }, 1);
  await expect
    .poll(
      async () => {
        for (const { entry } of tab.outbox.items)
          await Promise.all([tab.commands.retry(entry), second.commands.retry(entry)]);
        return tab.outbox.waitingCount;
      },
      { interval: 100 },
    )
    .toBe(0);
  expect(await owner.texts(general)).toEqual(numbered(5));
  expect(link.requests.filter(sends('Message 1')).length).toBeGreaterThan(1);
});

test('offline work folds: the final state arrives, and a deleted message is never seen', async () => {
  const { owner, general, device, link, tab } = await setUp();
  await device.goOffline();
  const id = await tab.send(general, 'Draft');
  await tab.edit(general, 'Draft', 'Better');
  await tab.edit(general, 'Better', 'Final');
  const message = await tab.message(general, 'Final');
  for (const on of [true, false, true]) await tab.commands.react(message, '👍', on);
  await tab.send(general, 'Reply', id);

  const secretId = await tab.send(general, 'Secret');
  await tab.commands.react(await tab.message(general, 'Secret'), '👀', true);
  await tab.send(general, 'Answer to it', secretId);
  await tab.commands.deleteMessage({ id: secretId, channelId: general });
  expect(tab.outbox.waitingCount).toBe(4);

  await device.goOnline();
  await tab.drained();
  expect(await owner.messages(general)).toMatchObject([
    { text: 'Final', reactions: [{ emoji: '👍' }] },
    { text: 'Reply', replyToId: id },
    { text: 'Answer to it', replyToId: null, position: 3 },
  ]);
  expect(JSON.stringify(link.actions())).not.toMatch(/Secret|Draft|Better|👀/);
});

test('G2: once handed over an entry never changes, so editing and deleting it are further operations', async () => {
  const { owner, general, device, link, tab } = await setUp();
  await device.goOffline();
  await tab.send(general, 'Keep');
  const dropId = await tab.send(general, 'Drop');
  link.restore();
  link.blockSockets();
  const request = link.hold(isBatch, 'before', 1);
  tab.sync.recheck();
  await request.reached;

  await tab.edit(general, 'Keep', 'Kept');
  await tab.commands.deleteMessage({ id: dropId, channelId: general });
  expect(tab.texts(general)).toEqual(['Kept']);
  request.release();
  await tab.drained();
  expect(link.actions().map(({ kind }) => kind)).toEqual(['sendMessage', 'sendMessage', 'withdraw', 'editMessage']);
  expect([await owner.texts(general), tab.texts(general)]).toEqual([['Kept'], ['Kept']]);
});

/** Deletes a message whose answer is on its way, from a channel that another device has just left. */
async function takeBackAfterLeaving({ isLongAgo }) {
  const { server, owner, link, tab } = await setUp();
  const channelId = await tab.commands.createChannel('closing');
  await tab.drained();
  link.blockSockets();
  const catchUp = link.hold(isCatchUp, 'before');
  const answer = link.hold(isBatch, 'after', 1);
  const id = await tab.send(channelId, 'Too late');
  await answer.reached;
  await owner.act({ kind: 'leaveChannel', channelId });
  // As the clean-up would.
  if (isLongAgo) await server.db.deleteFrom('changes').where('ended_at', 'is not', null).execute();
  await tab.commands.deleteMessage({ id, channelId });
  answer.release();
  catchUp.release();
  return { owner, tab, channelId };
}

test('a message is taken back from a channel left meanwhile', async () => {
  const { owner, tab, channelId } = await takeBackAfterLeaving({ isLongAgo: false });
  await tab.drained();
  await owner.act({ kind: 'joinChannel', channelId });
  expect([tab.outbox.items, await owner.texts(channelId)]).toEqual([[], []]);
});

test('G4: a message cannot be taken back from a channel left long ago, and its author is told', async () => {
  const { owner, tab, channelId } = await takeBackAfterLeaving({ isLongAgo: true });
  await expect
    .poll(() => tab.outbox.items)
    .toMatchObject([
      {
        standing: 'failed',
        entry: { action: { kind: 'withdraw' }, failure: { message: expect.stringContaining('member') } },
      },
    ]);
  await tab.commands.discard(tab.outbox.items[0]!.entry);
  await owner.act({ kind: 'joinChannel', channelId });
  expect([tab.outbox.items, await owner.texts(channelId)]).toEqual([[], ['Too late']]);
});

test('what is written offline between reopening a channel and archiving it again gets in', async () => {
  const { owner, device, tab } = await setUp();
  const channelId = await tab.commands.createChannel('seasonal');
  const archive = (archived: boolean) => tab.commands.perform({ kind: 'archiveChannel', channelId, archived });
  await archive(true);
  await tab.drained();
  await device.goOffline();
  await archive(false);
  await tab.send(channelId, 'One last thing');
  await archive(true);

  await device.goOnline();
  await tab.drained();
  expect([tab.outbox.items, tab.channel(channelId)?.archived]).toEqual([[], true]);
  expect(await owner.texts(channelId)).toEqual(['One last thing']);
});

test('a name that is given up offline is free for a new channel', async () => {
  const { device, tab } = await setUp();
  const old = await tab.commands.createChannel('today');
  await tab.drained();
  await device.goOffline();
  await tab.commands.perform({ kind: 'renameChannel', channelId: old, value: 'yesterday', base: 'today' });
  const fresh = await tab.commands.createChannel('Today');

  await device.goOnline();
  await tab.drained();
  await expect.poll(() => [old, fresh].map((id) => tab.channel(id)?.name)).toEqual(['yesterday', 'Today']);
});

test('the server sees work in order of priority, not of writing', async () => {
  const { server, owner, general } = await startWorkspace();
  await (await owner.invite('Member')).send(general, 'Theirs');
  await owner.send(general, 'Mine');
  const device = await openDevice(server, owner);
  const { tab } = device;
  const theirs = await tab.message(general, 'Theirs');
  await tab.drained();
  await device.goOffline();

  await tab.commands.perform({ kind: 'setPresence', presence: 'away' });
  await tab.commands.markRead({ ...theirs, position: 1 });
  await tab.commands.setSetting('theme.compactMode', true);
  await tab.commands.react(theirs, '👍', true);
  await tab.edit(general, 'Mine', 'Mine, edited');
  await tab.send(general, 'New');
  expect(tab.outbox.waitingCount).toBe(4);

  device.clockOffset = DAY;
  await device.goOnline();
  await tab.drained();
  expect(device.link.actions().map(({ kind }) => kind)).toEqual([
    'sendMessage',
    'editMessage',
    'react',
    'setSetting',
    'markRead',
    'setPresence',
  ]);
});

test('a channel made offline takes messages, and keeps its id when its name was taken meanwhile', async () => {
  const { owner, device, tab } = await setUp();
  await device.goOffline();
  const id = await tab.commands.createChannel('deck');
  await tab.send(id, 'First');
  await tab.message(id, 'First');
  await owner.createChannel('deck');

  await device.goOnline();
  await expect.poll(() => tab.shown(id)).toMatchObject([{ text: 'First', position: 1 }]);
  expect([tab.channel(id)?.name, await owner.texts(id)]).toEqual(['deck-2', ['First']]);
});

test('G4: removed from one of two channels, the other delivers and the refused text stays', async () => {
  const { owner, general, device, tab } = await setUp();
  const deck = await owner.createChannel('deck');
  await owner.send(deck, 'Old');
  await tab.message(deck, 'Old');
  await device.goOffline();
  await tab.send(deck, 'Refused');
  await tab.send(general, 'Delivered');
  await owner.leave(deck);

  await device.goOnline();
  await tab.drained();
  expect(await owner.texts(general)).toEqual(['Delivered']);
  const [item] = (await device.restart()).outbox.items;
  expect(item).toMatchObject({
    standing: 'failed',
    entry: { action: { text: 'Refused' }, failure: { message: 'You are no longer a member of this channel.' } },
  });

  await owner.join(deck);
  await device.tab.commands.retry(item!.entry);
  await device.tab.drained();
  expect(await owner.texts(deck)).toEqual(['Old', 'Refused']);
});

test('G4: a refused reaction is undone, with its reason', async () => {
  const { owner, device, tab } = await setUp();
  const deck = await owner.createChannel('deck');
  await owner.send(deck, 'Going');
  const message = await tab.message(deck, 'Going');
  await device.goOffline();
  await tab.commands.react(message, '👍', true);
  expect(tab.shown(deck)[0]!.reactions).toHaveLength(1);
  await owner.act({ kind: 'archiveChannel', channelId: deck, archived: true });
  await device.goOnline();
  await expect
    .poll(() => tab.shown(deck))
    .toMatchObject([{ reactions: [], change: { entry: { failure: { message: 'This channel has been archived.' } } } }]);
});

test('an entry eight days old is sent, with the time it was written', async () => {
  const { general, device, tab } = await setUp();
  await device.goOffline();
  device.clockOffset = -8 * DAY;
  await tab.send(general, 'Old');
  device.clockOffset = 0;
  await device.goOnline();
  await expect.poll(() => tab.shown(general)[0]?.position).toBe(1);
  const [{ arrivedAt, writtenAt }] = tab.shown(general);
  expect(Math.round((arrivedAt! - writtenAt) / HOUR)).toBe(8 * 24);
});

test('G3: with a clock two hours fast and then corrected, order holds and the retry still runs', async () => {
  const { owner, general, device, link, tab } = await setUp();
  device.clockOffset = 2 * HOUR;
  link.on(isBatch, { answer: { status: 503, headers: { 'retry-after': '1' } } }, 1);
  await tab.send(general, 'First');
  await expect.poll(() => tab.outbox.items[0]?.entry.wait).toBeDefined();
  device.clockOffset = 0;
  await tab.send(general, 'Second');
  await tab.drained();
  expect(await owner.texts(general)).toEqual(['First', 'Second']);
});

test('after a slow probe a backlog starts with one small batch, and a 413 halves batches until they pass', async () => {
  const { owner, general, device, link, tab } = await setUp();
  await device.goOffline();
  for (const text of numbered(150)) await tab.send(general, text);
  link.restore();
  link.capBody(5000);
  link.on(isNamed('ApplyOperations'), { before: () => sleep(300) }, 1);
  tab.sync.recheck();
  await tab.drained();
  expect(await owner.texts(general)).toEqual(numbered(150));
  const sizes = link.requests.filter(isBatch).map(({ bytes }) => bytes);
  expect([sizes[0]! < 10_000, sizes.filter((bytes) => bytes > 5000).length]).toEqual([true, 1]);
});

async function setUpBacklogOnQuickLink() {
  const context = await setUp();
  const { general, device, link, tab } = context;
  await device.goOffline();
  for (const text of numbered(150)) await tab.send(general, text);
  device.clockHeldAt = Date.now();
  link.restore();
  return context;
}

test('G2, G3: on a quick link the rest of a backlog follows the first batch unasked, and may overtake it', async () => {
  const { owner, general, link, tab } = await setUpBacklogOnQuickLink();
  const first = link.hold((request) => isBatch(request) && !sends('Message 150')(request), 'before');
  tab.sync.recheck();
  await first.reached;
  await expect.poll(() => owner.texts(general)).toEqual(numbered(150));
  first.release();
  await first.answered;
  await tab.drained();
  expect(await owner.texts(general)).toEqual(numbered(150));
  await expect.poll(() => tab.texts(general).slice(-50)).toEqual(numbered(150).slice(-50));
});

test('a link that answers quickly but breaks under a large batch is not given one unasked again', async () => {
  const { owner, general, link, tab } = await setUpBacklogOnQuickLink();
  link.capBody(3000, 'reset');
  tab.sync.recheck();
  await expect.poll(() => (tab.sync.recheck(), owner.texts(general)), { interval: 200 }).toContain('Message 1');
  const beforeFirstSuccess = link.requests.slice(0, link.requests.findLastIndex(sends('Message 1')));
  expect(beforeFirstSuccess.filter(sends('Message 150'))).toHaveLength(1);
});

test('two batches that fail together count as one try, and the later failure keeps the earlier one’s delay', async () => {
  const { link, tab } = await setUpBacklogOnQuickLink();
  link.on(sends('Message 150'), { before: () => tab.linkIs('server-busy'), lose: 'request' });
  link.on((request) => isBatch(request) && !sends('Message 150')(request), {
    before: () => expect.poll(() => link.requests.some(sends('Message 150'))).toBe(true),
    answer: { status: 429, headers: { 'retry-after': '120' } },
  });
  tab.sync.recheck();
  await expect.poll(() => tab.outbox.items.at(-1)?.entry.failure?.class).toBe('network');
  const { attempts, wait } = tab.outbox.items[0]!.entry;
  expect([attempts, wait!.length >= 120_000]).toEqual([1, true]);
});

test('G3, G4: repeated 500s are narrowed to one operation, which steps aside and is tried again an hour later', async () => {
  const { owner, general, device, link, tab } = await setUp();
  await device.goOffline();
  for (const text of ['One', 'Poison', 'Three', 'Four']) await tab.send(general, text);
  link.restore();
  link.on(sends('Poison'), { answer: { status: 500 } });

  // The view can lag behind the store, and hurrying an entry that has just stepped aside would end its hour.
  const failedAfterHurrying = async () => {
    await tab.store.write(async (transaction) => {
      if (!(await readEntries(transaction)).some(({ state }) => state === 'aside')) await endWaits(transaction);
    });
    tab.sync.link.check();
    return tab.outbox.troubleCount;
  };
  await expect.poll(failedAfterHurrying, { interval: 150 }).toBe(1);
  await tab.drained();
  expect(await owner.texts(general)).toEqual(['One', 'Three', 'Four']);
  const loneTries = link.requests.filter((request) => request.operations.length === 1 && sends('Poison')(request));
  expect(loneTries).toHaveLength(5);
  await expect.poll(() => tab.outbox.items[0]!.entry.wait?.length).toBeGreaterThan(0.89 * HOUR);
  expect(await tab.message(general, 'Poison')).toMatchObject({ status: 'failed' });

  device.clockOffset = HOUR;
  await device.goOnline();
  await expect.poll(() => owner.texts(general)).toEqual(['One', 'Three', 'Four', 'Poison']);
});

test('G4: while the server fails every batch, even an empty one, no message is blamed', async () => {
  const { general, link, tab } = await setUp();
  link.on(isNamed('ApplyOperations'), { answer: { status: 500 } });
  await tab.send(general, 'Blameless');
  await tab.linkIs('server-busy');
  expect(link.requests.filter(isBatch)).toHaveLength(1);
});

test('a 429 is waited out, and its delay outlives a reload', async () => {
  const { owner, general, device, link, tab } = await setUp();
  link.on(isBatch, { answer: { status: 429, headers: { 'retry-after': '120' } } }, 1);
  await tab.send(general, 'Later');
  await tab.linkIs('server-busy');
  const reloaded = await device.restart();
  await owner.send(general, 'Meanwhile');
  await reloaded.message(general, 'Meanwhile');
  expect(link.requests.filter(sends('Later'))).toHaveLength(1);

  device.clockOffset = 150_000;
  reloaded.sync.recheck();
  await reloaded.drained();
  expect(await owner.texts(general)).toEqual(['Meanwhile', 'Later']);
});

test('G2: two tabs with no lock between them send each message once, and agree', async () => {
  const { owner, general, device, tab } = await setUp();
  const other = await device.openTab();
  await Promise.all(
    [tab, other].map(async (writer, index) => {
      for (const text of numbered(10)) await writer.send(general, `${index} ${text}`);
    }),
  );
  await tab.drained();
  const texts = await owner.texts(general);
  for (const index of [0, 1])
    expect(texts.filter((text) => text.startsWith(String(index)))).toEqual(
      numbered(10).map((text) => `${index} ${text}`),
    );
  for (const reader of [tab, other]) await expect.poll(() => reader.texts(general)).toEqual(texts);
});

test('G2, G10: a backlog stored in bundles can be changed, survives damage to one entry, and is offered again', async () => {
  const { server, owner, general, device, link, tab } = await setUp();
  const restore = await server.backUp();
  await device.goOffline();
  const ids = [];
  for (const text of numbered(6)) ids.push(await tab.send(general, text));
  link.restore();
  const held = link.hold(isBatch, 'before');
  tab.sync.recheck();
  await held.reached;
  await tab.commands.deleteMessage({ id: ids[0]!, channelId: general });
  tab.stop();

  const database = await device.database();
  const [bundle] = await database.getAll('outbox');
  expect(bundle.followers).toHaveLength(4);
  bundle.followers[0] = bundle.followers[0].replace('"waiting"', '42');
  await database.put('outbox', bundle, bundle.order);
  link.restore();
  const reopened = await device.restart();
  await reopened.drained();
  expect(await owner.texts(general)).toEqual(['Message 2', 'Message 4', 'Message 5', 'Message 6']);
  expect([...reopened.view.get().recoverable.values()]).toMatchObject([{ content: { text: 'Message 3' } }]);

  await owner.delete(ids[4]!);
  await expect.poll(async () => JSON.stringify(await database.getAll('sent'))).not.toContain('Message 5');
  await restore();
  reopened.sync.recheck();
  await expect.poll(() => owner.texts(general)).toEqual(['Message 2', 'Message 4', 'Message 6']);
});

test('the sent log drops the text of a deleted message', async () => {
  const { owner, general, device, tab } = await setUp();
  const id = await tab.send(general, 'Regret');
  await tab.drained();
  await tab.edit(general, 'Regret', 'Regret more');
  await tab.drained();
  const database = await device.database();
  expect(await database.count('sent')).toBe(2);
  await owner.delete(id);
  await expect.poll(() => database.count('sent')).toBe(0);
});
