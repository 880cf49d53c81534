import { IDBFactory } from 'fake-indexeddb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DAY, MINUTE, SECOND } from '@/domain/primitives/time';
import { readEntries } from '@/engine/outbox/table';
import { queueSend } from '@/engine/queue/messages';
import { Connection } from '@/engine/store/connection';
import { beginReading, readEarly } from '@/engine/store/early-read';
import { migrations } from '@/engine/store/migrations';
import { Store } from '@/engine/store/store';
import { syncInBackground } from '@/engine/sync/background';
import { sendAction } from '../support/api';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

async function setUp(history = 0) {
  const workspace = await startWorkspace();
  await workspace.owner.sendMany(workspace.general, history, 'x'.repeat(1000));
  const device = await openDevice(workspace.server, workspace.owner);
  const database = await device.database();
  await expect.poll(() => database.count('pages')).toBe(Math.max(1, history / 100));
  await device.goOffline();
  return { ...workspace, device, database, tab: device.tab };
}

test('G1: what cannot be queued is refused with a reason, and leaves the draft', async () => {
  const { general, tab } = await setUp();
  await tab.commands.saveDraft(general, { text: 'Long', replyTo: null });
  await expect(tab.send(general, 'x'.repeat(20_001))).rejects.toThrow('refusal.messageTooLong');
  expect([
    tab.outbox.waitingCount,
    (await tab.store.read((transaction) => transaction.get('drafts', general)))?.text,
  ]).toEqual([0, 'Long']);
});

test('a damaged entry is set aside with its text, orphans are freed, and the rest go on', async () => {
  const { owner, general, device, database, tab } = await setUp();
  for (const text of ['One', 'Damaged', 'Orphan', 'Stuck']) await tab.send(general, text);
  tab.stop();
  const [, damaged, orphan, stuck] = await database.getAll('outbox');
  await database.put('outbox', { ...damaged, state: 42 }, damaged.order);
  await database.put('outbox', { ...orphan, dependsOn: [orphan.id, 'missing'] }, orphan.order);
  await database.put('outbox', { ...stuck, handedOver: true, inFlightSince: Date.now() - 2 * MINUTE }, stuck.order);
  await database.put('outbox', 'nonsense', 99);

  const reopened = await device.restart();
  await expect
    .poll(() => [...reopened.view.get().recoverable.values()].map(({ content }) => content.text).sort())
    .toEqual(['Damaged', null]);
  expect(reopened.outbox.items.map(({ standing }) => standing)).toEqual(['waiting', 'waiting', 'waiting']);
  await device.goOnline();
  await reopened.drained();
  expect(await owner.texts(general)).toEqual(['One', 'Orphan', 'Stuck']);
});

test('G2: a tab that missed a notice does not act on the outbox as it remembers it', async () => {
  const { general, device, tab } = await setUp();
  const id = await tab.send(general, 'First thought');
  tab.stop();
  const ports = device.ports();
  const deaf = new Store({ ...ports, peers: { ...ports.peers, listen: () => () => undefined } });
  const textsOf = async () => (await deaf.read(readEntries)).map(({ action }) => action.text);
  expect(await textsOf()).toEqual(['First thought']);

  const other = await device.restart();
  await other.commands.deleteMessage({ id, channelId: general });
  await other.send(general, 'Second thought');
  expect(await textsOf()).toEqual(['Second thought']);
  deaf.close();
});

test('G2: a tab that missed a notice does not write over what another has queued meanwhile', async () => {
  const { owner, general, device, tab } = await setUp();
  await tab.send(general, 'First');
  const ports = device.ports();
  const mute = new Store({ ...ports, peers: { ...ports.peers, announce: () => undefined } });
  await mute.writeDurably((transaction) =>
    queueSend(transaction, { ...sendAction(general, 'Unannounced'), attachments: [] }),
  );
  mute.close();

  await tab.send(general, 'Last');
  expect(tab.outbox.items.map(({ entry }) => entry.action.text)).toEqual(['First', 'Unannounced', 'Last']);
  await device.goOnline();
  await expect.poll(() => owner.texts(general)).toEqual(['First', 'Unannounced', 'Last']);
});

test('the mirror brings back waiting text, but not what was discarded or what the worker sent', async () => {
  const { owner, general, device, tab } = await setUp();
  const sentId = await tab.send(general, 'Sent by the worker');
  await tab.commands.deleteMessage({ id: await tab.send(general, 'Discarded'), channelId: general });
  tab.stop();
  device.link.restore();
  expect(await syncInBackground(device.ports(), { pull: false })).toBe(true);
  await owner.delete(sentId);
  expect(device.mirror).toContain('Sent by the worker');

  device.factory = new IDBFactory();
  const reopened = await device.restart();
  await expect.poll(() => reopened.mirror.restored.get()).toBe(1);
  await reopened.drained();
  await expect.poll(() => reopened.channel(general)?.hasHistory).toBe(true);
  expect([await owner.texts(general), reopened.outbox.items]).toEqual([[], []]);
});

test('the mirror is bounded, and one that fails its checksum is not used', async () => {
  const { general, device, tab } = await setUp();
  for (let count = 0; count < 12; count++) await tab.send(general, `${count} ${'x'.repeat(19_000)}`);
  expect(device.mirror!.length).toBeLessThan(201_000);
  tab.stop();
  device.mirror = device.mirror!.replace('xxx', 'xyx');
  device.factory = new IDBFactory();
  const reopened = await device.restart();
  await expect.poll(() => device.mirror).toContain('"operations":[]');
  expect(reopened.outbox.items).toEqual([]);
});

test('the cache is kept under its cap, least recently used first, and comes back on demand', async () => {
  const { general, device, database, tab } = await setUp(800);
  await tab.send(general, 'Waiting');
  await database.put(
    'pageUse',
    { ...(await database.get('pageUse', `${general}:5`)), usedAt: Date.now() + DAY },
    `${general}:5`,
  );
  await tab.commands.setOptions({ cacheMegabytes: 1 });
  expect(await database.getAllKeys('pages')).toEqual([5, 6, 7].map((page) => `${general}:${page}`));
  expect(tab.outbox.waitingCount).toBe(1);

  await device.goOnline();
  tab.timeline(general, 150);
  await expect.poll(() => tab.shown(general).some(({ position }) => position === 150)).toBe(true);
});

test('a file that takes most of the cap goes before any history does, and a small one stays', async () => {
  const { general, database, tab } = await setUp(800);
  const pages = await database.getAllKeys('pages');
  const pageBytes = (await database.getAll('pageUse')).reduce((sum, { bytes }) => sum + bytes, 0);
  const files = { small: pageBytes / 10, large: 2 * pageBytes };
  for (const [id, size] of Object.entries(files))
    await database.put('heldFiles', { id, size, channelId: general, usedAt: Date.now() }, id);
  await tab.commands.setOptions({ cacheMegabytes: (3 * pageBytes) / 1e6 });
  expect([await database.getAllKeys('heldFiles'), await database.getAllKeys('pages')]).toEqual([['small'], pages]);
});

test('G1: a full quota sheds the cache and saves the message; if still full, it says so', async () => {
  const { general, database, tab } = await setUp(400);
  const { put } = IDBObjectStore.prototype;
  let refusals = 1;
  const spy = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (this: IDBObjectStore, ...input) {
    if (this.name === 'outbox' && refusals-- > 0) throw new DOMException('', 'QuotaExceededError');
    return put.apply(this, input);
  });
  await tab.send(general, 'Fits after all');
  expect(await database.count('pages')).toBe(2);

  refusals = Infinity;
  await expect(tab.send(general, 'Does not fit')).rejects.toThrow('failure.storageFull');
  spy.mockRestore();
  expect([tab.outbox.waitingCount, tab.store.problem.get()]).toEqual([1, 'full']);
});

test('the sent log is kept for seven days', async () => {
  const { general, device, database, tab } = await setUp();
  await device.goOnline();
  for (const offset of [0, 2 * DAY]) {
    device.clockOffset = offset;
    await tab.send(general, `At ${offset}`);
    await tab.drained();
  }
  device.clockOffset = 8 * DAY;
  await device.restart();
  await expect
    .poll(async () => (await database.getAll('sent')).map(({ action }) => action.text))
    .toEqual([`At ${2 * DAY}`]);
});

test('an old tab gives way to an upgrade, a new tab learns of one that does not, and the outbox survives', async () => {
  const { general, device, database: stubborn, tab } = await setUp();
  await tab.send(general, 'Survivor');
  const onBlocked = vi.fn(() => stubborn.close());
  const newer = new Connection(
    device.ports().database,
    [...migrations, (database) => database.createObjectStore('later')],
    { onBlocked, onLost: vi.fn() },
  );

  expect(await (await newer.get()).getAll('outbox')).toMatchObject([{ action: { text: 'Survivor' } }]);
  expect(onBlocked).toHaveBeenCalledOnce();
  await expect(tab.send(general, 'Too old')).rejects.toThrow('failure.storageOutdated');
});

test('a background round reports work left while the link is down, and respects Work offline', async () => {
  const { owner, general, device, tab } = await setUp();
  await tab.send(general, 'Later');
  tab.stop();
  expect(await syncInBackground(device.ports(), { pull: false })).toBe(false);
  await (await device.restart()).commands.setOptions({ workOffline: true });
  device.link.restore();
  await syncInBackground(device.ports(), { pull: true });
  expect(await owner.texts(general)).toEqual([]);
});

test('the early read has the newest pages, whether its guess at the last page is right, wrong or missing', async () => {
  const { general, device } = await setUp(300);
  for (const page of [2, 0, 7, NaN, null]) {
    const guess = page === null ? null : { channelId: general, page };
    const { pages } = (await readEarly(await beginReading(device.factory, 'device'), guess))!;
    const held = Object.fromEntries([...pages].map(([key, stored]) => [key, stored !== undefined]));
    expect(held).toEqual({ [`${general}:1`]: true, [`${general}:2`]: true, [`${general}:3`]: false });
  }
});

/** A store whose timers run only as `pass` lets time go by, late as after a long task. */
async function storeOnManualClock() {
  const { device, tab } = await setUp();
  tab.stop();
  let now = 0;
  const timers = new Set<{ at: number; run: () => void }>();
  const after = (delay: number, run: () => void) => {
    const timer = { at: now + delay, run };
    timers.add(timer);
    return () => void timers.delete(timer);
  };
  const pass = (time: number) => {
    now += time;
    for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.run();
  };
  const store = new Store({ ...device.ports(), clock: { now: () => now, after } });
  onTestFinished(() => store.close());
  return { store, pass };
}

test.each([
  ['many slow steps', 20, SECOND],
  ['a step that holds the thread', 2, MINUTE],
])('slow is not broken: a transaction of %s, and one that waits behind it, each run once', async (_, steps, time) => {
  const { store, pass } = await storeOnManualClock();
  const slow = vi.fn(async (transaction) => {
    for (let step = 0; step < steps; step++) await transaction.keys('drafts').then(() => pass(time));
  });
  const behind = vi.fn((transaction) => transaction.keys('drafts'));
  await Promise.all([store.write(slow), store.write(behind)]);
  expect([slow.mock.calls.length, behind.mock.calls.length, store.problem.get()]).toEqual([1, 1, null]);
});

test('G1: a transaction that stays silent is tried once more, and then reported', async () => {
  const { store, pass } = await storeOnManualClock();
  const silent = vi.fn(() => new Promise(() => undefined));
  const failure = store.write(silent).catch((error) => error.message);
  await expect.poll(() => (pass(SECOND), store.problem.get())).toBe('failing');
  expect([await failure, silent.mock.calls.length]).toEqual(['failure.storageFailing', 2]);
});

test('transactions that fail together do not close each other’s new connection', async () => {
  const { device, tab } = await setUp();
  tab.stop();
  const store = new Store(device.ports());
  onTestFinished(() => store.close());
  const failingOnce = () => {
    let tries = 0;
    return store.read(async (transaction) => {
      if (++tries === 1) throw new DOMException('The connection was lost.', 'UnknownError');
      return (await transaction.keys('channels')).length;
    });
  };
  expect(await Promise.all([failingOnce(), failingOnce(), failingOnce()])).toEqual([1, 1, 1]);
});
