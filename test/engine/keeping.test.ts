import { randomBytes } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { downloadToKeep } from '@/browser/files/download';
import { readHeldBlob } from '@/engine/files/held-files';
import { isCurrent, missingBytes } from '@/engine/keeping/inventory';
import { Keeper } from '@/engine/keeping/keeper';
import { shedCache } from '@/engine/store/cache';
import { sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { isBatch } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

const MIB = 1024 ** 2;
const isDownload = ({ url }) => url.startsWith('/files/');

/** The owner posts and pins, and a member's device keeps. */
async function setUp() {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const device = await openDevice(server, member);
  const requests: string[] = [];
  const realFetch = fetch;
  vi.stubGlobal('fetch', (url, init) => {
    if (!String(url).startsWith('/files/')) return realFetch(url, init);
    requests.push(url);
    return realFetch(device.link.url + url, { ...init, headers: { ...init.headers, cookie: member.cookie } });
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  const keeper = new Keeper(device.tab, downloadToKeep);

  const post = async ({ channelId = general, size = 1000, pinned = true, ...extra } = {}) => {
    const bytes = randomBytes(size);
    const id = await owner.upload(bytes);
    const messageId = await owner.send(channelId, '', { attachmentIds: [id], ...extra });
    const { position } = (await owner.messages(channelId)).at(-1);
    const pin = (on: boolean) => owner.act({ kind: 'pinMessage', channelId, messageId, position, pinned: on });
    if (pinned) await pin(true);
    const file = { id, name: 'sample.bin', type: 'application/octet-stream', size, image: null };
    return { id, file, place: { channelId, messageId, position }, hash: sha256(bytes), pin };
  };
  const revise = async (revisionOf: string, filesFollow?: true) => {
    const [id, messageId] = [await owner.upload(randomBytes(9)), crypto.randomUUID()];
    const attachments = [{ id, name: 'sample.bin', type: 'application/octet-stream', size: 9, image: null }];
    await owner.act({
      kind: 'sendMessage',
      channelId: general,
      messageId,
      text: '',
      replyToId: null,
      attachments,
      revisionOf,
      filesFollow,
    });
    return { id, messageId };
  };
  const { store } = device.tab;
  return {
    ...{ server, owner, member, general, device, keeper, requests, post, revise, tab: device.tab },
    expectState: (id: string, state?: string) =>
      expect.poll(() => keeper.inventory.get()?.files.get(id)?.state).toBe(state),
    shed: () => store.write((transaction) => shedCache(transaction, 0)),
    heldIds: () => store.read((transaction) => transaction.keys('heldFiles')),
    hashOf: async ({ id, size }) =>
      sha256(new Uint8Array(await (await readHeldBlob(store, id, { start: 0, end: size }))!.arrayBuffer())),
    reports: () => device.link.actions().flatMap(({ kind, held }) => (kind === 'markHeld' ? [held] : [])),
  };
}

test('G14: pinned, chosen and orders’ files come by themselves, outlast the cap and a full quota, and then become cache', async () => {
  const { tab, keeper, post, expectState, shed, heldIds, hashOf } = await setUp();
  await tab.commands.setOptions({ cacheMegabytes: 1 });
  const [pinned, chosen] = [await post({ size: 2 * MIB }), await post({ pinned: false })];
  await keeper.keepFile(chosen.place, chosen.file);
  await expectState(pinned.id, 'whole');
  await expectState(chosen.id, 'whole');
  await shed();
  expect([await hashOf(pinned.file), await hashOf(chosen.file)]).toEqual([pinned.hash, chosen.hash]);
  expect((await tab.maintenance.diagnose()).cacheBytes).toBeLessThan(MIB);

  await pinned.pin(false);
  await expect.poll(heldIds).toEqual([chosen.id]);
  await keeper.stopKeepingFile(chosen.id);
  const order = await post({ pinned: false, needsAcknowledgement: true });
  await expectState(order.id, 'whole');
  await shed();
  expect(await heldIds()).toEqual([order.id]);
  await tab.commands.acknowledge({ id: order.place.messageId, channelId: order.place.channelId, wording: 1 });
  await expectState(order.id, undefined);
  await shed();
  expect(await heldIds()).toEqual([]);
});

test('G14: a kept channel has its whole history, threads and files, also those that had been shed', async () => {
  const { owner, general, device, tab, keeper, post, expectState, shed, heldIds } = await setUp();
  const root = await owner.send(general, 'Root');
  const old = await post({ pinned: false, threadId: root });
  await owner.sendMany(general, 320);
  await owner.send(general, 'Late reply', { threadId: root });
  await expect.poll(() => tab.channel(general)?.latest?.text).toBe('Late reply');
  await shed();

  await keeper.keepChannel(general, true);
  await expectState(old.id, 'whole');
  await expect.poll(() => keeper.inventory.get()?.channels[0].historyState).toBe('whole');
  await device.goOffline();
  await shed();
  expect(await heldIds()).toEqual([old.id]);
  await expect.poll(() => tab.texts(`${general}:${root}`)).toEqual(['Root', '', 'Late reply']);
  expect(await (await device.database()).count('pages')).toBe(5);
});

test('G9: what is kept goes with its message, and with its channel', async () => {
  const { owner, member, tab, keeper, post, expectState, heldIds } = await setUp();
  const channelId = await owner.createChannel('survey');
  await member.join(channelId);
  const [deleted, left] = [await post(), await post({ channelId })];
  await expectState(deleted.id, 'whole');
  await expectState(left.id, 'whole');
  await keeper.keepFile(deleted.place, deleted.file);
  await keeper.keepChannel(channelId, true);
  await owner.delete(deleted.place.messageId);
  await member.leave(channelId);
  await expect.poll(() => tab.view.get().options).toMatchObject({ keptChannels: [], keptFiles: [], keptDocuments: [] });
  expect(await heldIds()).toEqual([]);
});

test('G14: a download waits for the word under data saver, for room, and for the outbox', async () => {
  const { general, device, tab, keeper, post, requests, expectState } = await setUp();
  await tab.commands.setOptions({ dataSaver: true });
  const { id } = await post({ size: MIB });
  await expectState(id, 'asks');
  expect(missingBytes(keeper.inventory.get()!)).toBe(MIB);

  // It would fit, but leave the outbox nothing.
  device.freeBytes = 2 * MIB;
  await keeper.fetch([id]);
  await expectState(id, 'noRoom');

  device.freeBytes = Infinity;
  const batch = device.link.hold(isBatch, 'before');
  await tab.send(general, 'First');
  await batch.reached;
  await keeper.fetch([id]);
  await keeper.verify(new AbortController().signal);
  await keeper.verify(new AbortController().signal);
  expect(requests).toEqual([]);
  batch.release();
  await expectState(id, 'whole');
});

test('G14: on a metered device a document waits for the word, and then for the budget', async () => {
  const { tab, keeper, post, requests, expectState } = await setUp();
  await tab.commands.setOptions({ dataSaver: true });
  const { id } = await post();
  await expectState(id, 'asks');
  const budget = { megabytes: 1, alarm: { level: 'reached', until: Infinity } } as const;
  await tab.commands.setOptions({ metered: true, budget });
  await keeper.fetch([id]);
  await expectState(id, 'overBudget');
  expect(requests).toEqual([]);
  await tab.commands.setOptions({ budget: null });
  await expectState(id, 'whole');
});

test('G14: a download that meets a full quota gives its room back, and a file that is gone holds up no other', async () => {
  const { device, post, expectState, heldIds } = await setUp();
  const { put } = IDBObjectStore.prototype;
  const spy = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (this: IDBObjectStore, ...input) {
    if (this.name === 'pieces' && String(input[1]).endsWith(':1')) throw new DOMException('', 'QuotaExceededError');
    return put.apply(this, input);
  });
  onTestFinished(() => spy.mockRestore());
  await expectState((await post({ size: 3 * MIB })).id, 'noRoom');
  expect(await heldIds()).toEqual([]);

  device.link.on(isDownload, { answer: { status: 404 } }, 1);
  await expectState((await post()).id, 'gone');
  await expectState((await post({ size: 2000 })).id, 'whole');
});

test('G14: a damaged copy is fetched again, and the holder reports each change once, and again after a restore', async () => {
  const { server, owner, device, tab, keeper, post, hashOf, reports } = await setUp();
  await tab.commands.setOptions({ dataSaver: true });
  const { id, file, hash } = await post();
  const restore = await server.backUp();
  await device.goOnline();
  await expect.poll(() => keeper.inventory.get()?.files.has(id)).toBe(true);
  await keeper.fetch([id]);
  await expect.poll(reports).toEqual([true]);

  await (await device.database()).put('pieces', new ArrayBuffer(5), `${id}:0`);
  await keeper.verify(new AbortController().signal);
  await expect.poll(reports).toEqual([true, false]);
  await keeper.fetch([id]);
  await expect.poll(reports).toEqual([true, false, true]);
  expect(await hashOf(file)).toBe(hash);
  await tab.drained();

  await restore();
  await device.goOnline();
  await expect.poll(async () => (await owner.rows('holder')).length).toBe(1);
  expect(await hashOf(file)).toBe(hash);
});

test('G14: an old revision stays, marked as outdated, until the newest is whole, though one between was missed', async () => {
  const { owner, general, device, tab, keeper, post, revise, expectState, shed, heldIds } = await setUp();
  const first = await post();
  await expectState(first.id, 'whole');
  await tab.commands.setOptions({ dataSaver: true });
  await device.goOffline();
  const second = await revise(first.place.messageId);
  await owner.sendMany(general, 300);
  const third = await revise(second.messageId);
  await device.goOnline();

  await expect
    .poll(() => keeper.inventory.get()?.documents)
    .toMatchObject([{ messageId: third.messageId, isWhole: false, outdated: first.place }]);
  await shed();
  expect(await heldIds()).toEqual([first.id]);
  expect(await tab.messages.holds(general, first.place.messageId)).toBe(true);

  await keeper.fetch([third.id]);
  await expect.poll(() => keeper.inventory.get()?.documents).toMatchObject([{ isWhole: true, outdated: null }]);
  await shed();
  expect(await heldIds()).toEqual([third.id]);

  const areCurrent = () => keeper.inventory.get()?.documents.map(isCurrent);
  expect(areCurrent()).toEqual([true]);
  await revise(third.messageId, true);
  await expect.poll(areCurrent).toEqual([false]);
});
