import { expect, onTestFinished, test, vi } from 'vitest';
import { MINUTE } from '@/domain/primitives/time';
import { StorageError } from '@/engine/store/storage-error';
import { Store } from '@/engine/store/store';
import { syncInBackground } from '@/engine/sync/background';
import { ServerCalls } from '@/engine/sync/connection/server-calls';
import { MeteredSync } from '@/engine/sync/metered/metered-sync';
import { storeRows } from '@/engine/sync/storing/store-rows';
import { openDevice } from '../support/device';
import { isNamed, sends } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

/** The owner's device, metered and level with the server. It has one message of the member's. */
async function setUp({ leaves = false } = {}) {
  const workspace = await startWorkspace();
  const { server, owner, general } = workspace;
  const member = await owner.invite('Member');
  const first = await member.send(general, 'First');
  const device = await openDevice(server, owner);
  await device.tab.drained();
  await device.tab.commands.setOptions({ metered: true, dataSaver: true, leftChannels: leaves ? [general] : [] });
  await expect.poll(() => device.tab.view.get().exchangedAt).toBeDefined();
  await expect.poll(() => device.tab.sync.link.state.get().up).toBe(true);
  const seen = device.link.requests.length;
  const requests = () => device.link.requests.slice(seen).map(({ name }) => name);
  const sync = async () => {
    const before = device.tab.view.get().exchangedAt;
    device.clockOffset += 1;
    await device.tab.sync.syncNow();
    await expect.poll(() => device.tab.view.get().exchangedAt).not.toBe(before);
    await expect.poll(() => device.tab.sync.link.state.get().up).toBe(true);
  };
  const marksOf = async (account) => (await account.rows('membership')).find(({ id }) => id === general);
  return { ...workspace, member, first, device, tab: device.tab, requests, sync, marksOf };
}

test('a metered device keeps no socket, and one request sends a message and brings what is new', async () => {
  const { member, general, device, requests, marksOf } = await setUp();
  expect(device.tab.sync.activity.isFlowing).toBe(false);
  await member.send(general, 'Second');
  // Neither a start, the focus nor a mark causes a sync.
  const tab = await device.restart();
  await tab.linkIs('online');
  tab.sync.recheck();
  await tab.commands.markSeen(general, [[1, 1]]);
  expect(await syncInBackground(device.ports(), { pull: true })).toBe(true);

  await tab.send(general, 'Mine');
  await expect.poll(() => tab.texts(general)).toEqual(['First', 'Second', 'Mine']);
  expect(requests()).toEqual(['Exchange']);
  expect(await marksOf(device.account)).toMatchObject({ readPosition: 1 });
});

test('the timer makes one sync, for a tab or for the service worker', async () => {
  const { member, general, device, tab, requests } = await setUp();
  await member.send(general, 'Second');
  device.clockOffset += 15 * MINUTE;
  tab.sync.recheck();
  await tab.message(general, 'Second');

  await member.send(general, 'Third');
  tab.stop();
  device.clockOffset += 15 * MINUTE;
  await syncInBackground(device.ports(), { pull: true });
  device.link.cut();
  await (await device.openTab()).message(general, 'Third');
  expect(requests()).toEqual(['Exchange', 'Exchange']);
});

test('G2: a lost answer doubles nothing, and a new message tries a link that had failed', async () => {
  const { member, general, device, tab } = await setUp();
  device.link.on(isNamed('Exchange'), { lose: 'answer' }, 2);
  await tab.send(general, 'One');
  await tab.linkIs('offline');
  expect(tab.sync.link.state.get().nextTryAt! - Date.now()).toBeGreaterThan(10_000);

  await tab.send(general, 'Two');
  await expect.poll(() => tab.outbox.waitingCount).toBe(0);
  expect(await member.texts(general)).toEqual(['First', 'One', 'Two']);
});

test('orders, direct messages and mentions come before a backlog, which then arrives whole', async () => {
  const { owner, member, general, device, tab } = await setUp();
  await member.sendMany(general, 200);
  await member.send(general, 'For @Owner');
  await member.send(general, 'An order', { needsAcknowledgement: true });
  await member.message([owner.id], 'Direct');
  let exchanges = 0;
  const second = device.link.hold((request) => request.name === 'Exchange' && ++exchanges === 2, 'before');
  await tab.sync.syncNow();
  await second.reached;

  const kinds = () => tab.view.get().inbox.map(({ kind }) => kind);
  await expect.poll(() => kinds().sort()).toEqual(['direct', 'mention', 'order']);
  expect(tab.view.get().isMidCatchUp).toBe(true);
  second.release();
  await tab.message(general, 'Sample 200');
  await expect.poll(() => tab.view.get().isMidCatchUp).toBe(false);
  expect(tab.channel(general)?.unreadCount).toBe(203);
});

test('G5, G12: a left channel says how much waits, no mark passes that, and it fills in on a better link', async () => {
  const { owner, member, general, first, tab, sync, marksOf } = await setUp({ leaves: true });
  const [waiting] = await member.sendMany(general, 3);
  await member.edit(waiting, 'Edited while it waits');
  await member.edit(first, 'First, edited');
  await member.send(general, 'For @Owner');
  await member.send(general, 'Last');
  await sync();
  await expect.poll(() => tab.texts(general)).toEqual(['First, edited', 'For @Owner']);
  expect(tab.channel(general)?.waiting).toEqual([
    [2, 4],
    [6, 6],
  ]);

  await tab.commands.markSeen(general, [[1, 6]]);
  await sync();
  expect([await marksOf(owner), await marksOf(member)]).toMatchObject([{ readPosition: 1 }, { deliveredPosition: 1 }]);

  await tab.commands.setOptions({ metered: false });
  await expect.poll(() => tab.texts(general)).toEqual(await member.texts(general));
  await expect.poll(() => marksOf(member)).toMatchObject({ deliveredPosition: 6 });
  expect(tab.channel(general)).toMatchObject({ waiting: [], unreadCount: 4 });
});

test('what waits in a left channel can be fetched once, and the channel stays left', async () => {
  const { member, general, tab, sync } = await setUp({ leaves: true });
  await member.send(general, 'Second');
  await sync();
  tab.sync.fetchLeft(general);
  await tab.message(general, 'Second');
  await expect.poll(() => tab.sync.fetchingLeft.get()).toEqual([]);

  await member.send(general, 'Third');
  await sync();
  expect(tab.channel(general)?.waiting).toEqual([[3, 3]]);
});

test('G5: a message that is pushed while an exchange leaves out its edit does not stay as it was', async () => {
  const { member, general, device, tab } = await setUp({ leaves: true });
  const id = await member.send(general, 'Before');
  const pushed = (await member.rows('message')).filter((row) => row.id === id);
  await member.edit(id, 'After');
  const answer = device.link.hold(isNamed('Exchange'), 'after', 1);
  await tab.sync.syncNow();
  await answer.reached;
  await tab.store.write((transaction) => storeRows(transaction, pushed, 'feed'));
  answer.release();
  await expect.poll(() => tab.texts(general)).toEqual(['First', 'After']);
});

test('G5: others’ read marks wait for a better link, and a newcomer does not', async () => {
  const { owner, member, general, first, tab, sync } = await setUp();
  const newcomer = await owner.invite('Newcomer');
  for (const reader of [member, newcomer])
    await reader.act({ kind: 'markRead', channelId: general, messageId: first, position: 1 });
  await sync();
  const markOf = ({ id }) => tab.channel(general)?.members.find(({ userId }) => userId === id)?.readPosition;
  expect([markOf(member), markOf(newcomer)]).toEqual([0, 1]);

  await tab.commands.setOptions({ metered: false });
  await expect.poll(() => markOf(member)).toBe(1);
});

test('a message that a firewall turns away does not stop the device from receiving', async () => {
  const { member, general, device, tab } = await setUp();
  device.link.on(sends('Blocked'), { answer: { status: 403 } });
  await member.send(general, 'Second');
  await tab.send(general, 'Blocked');
  await expect.poll(() => tab.sync.link.state.get().nextTryAt).not.toBeNull();
  await tab.sync.syncNow();
  await tab.message(general, 'Second');
  expect(tab.outbox.waitingCount).toBe(1);
});

test('a device that cannot store what it receives stops asking for it, and goes on later', async () => {
  const { member, general, device, tab, requests } = await setUp();
  await member.send(general, 'Second');
  tab.stop();
  device.clockOffset += 15 * MINUTE;
  const ports = device.ports();
  const store = new Store(ports);
  onTestFinished(() => store.close());
  const calls = new ServerCalls(store, ports);
  const full = vi.spyOn(calls, 'storeAnswer').mockRejectedValue(new StorageError('full'));
  const sync = new MeteredSync(store, calls, ports);
  const delays = [await sync.step(), await sync.step(), await sync.step(), await sync.step()];
  expect([delays.at(-1)! > 10_000, requests().length]).toEqual([true, 3]);

  full.mockRestore();
  device.clockOffset += MINUTE;
  await sync.step();
  expect(await sync.step()).toBeGreaterThan(14 * MINUTE);
});
