import { expect, test } from 'vitest';
import { readEntries } from '@/engine/outbox/table';
import { storeRows } from '@/engine/sync/storing/store-rows';
import { totalUnread } from '@/engine/view/channel-view';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

/** The owner's device, and a backlog that the member wrote. */
async function setUp(backlog: number) {
  const workspace = await startWorkspace();
  const { server, owner, general } = workspace;
  const member = await owner.invite('Member');
  const ids = await member.sendMany(general, backlog);
  const device = await openDevice(server, owner);
  const { tab } = device;
  await tab.drained();
  const marksOnServer = async () => {
    await tab.drained();
    const membership = async (account) => (await account.changes()).rows.findLast(({ kind }) => kind === 'membership');
    return { read: (await membership(owner)).readPosition, delivered: (await membership(member)).deliveredPosition };
  };
  /** Stores one message ahead of the feed, as the service worker does with a push. */
  const push = async (position: number) => {
    const { tab: other } = await openDevice(server, member);
    const row = await other.message(general, `Later ${position - backlog}`);
    await tab.store.write((transaction) => storeRows(transaction, [row], 'feed'));
    await expect.poll(() => tab.channel(general)?.latest?.position).toBe(position);
  };
  return { ...workspace, member, ids, device, tab, marksOnServer, push };
}

test('G12: the read mark stops at the first message that was not on screen, and goes on once that has been', async () => {
  const { general, device, marksOnServer } = await setUp(30);
  await device.tab.commands.markSeen(general, [[1, 10]]);
  await device.tab.commands.markSeen(general, [[21, 30]]);
  expect(await marksOnServer()).toMatchObject({ read: 10 });

  const tab = await device.restart();
  expect(tab.channel(general)).toMatchObject({ unreadCount: 10, firstUnreadPosition: 11 });
  await tab.commands.markSeen(general, [[11, 20]]);
  expect(tab.channel(general)).toMatchObject({ unreadCount: 0, readPosition: 30 });
});

test('G12: one’s own and deleted messages do not hold the read mark up', async () => {
  const { owner, member, general, ids, tab, marksOnServer } = await setUp(2);
  await owner.send(general, 'Mine');
  await member.send(general, 'Last');
  await tab.message(general, 'Last');
  await tab.commands.markSeen(general, [
    [1, 1],
    [4, 4],
  ]);
  expect(await marksOnServer()).toMatchObject({ read: 1 });
  await member.delete(ids[1]);
  await expect.poll(marksOnServer).toMatchObject({ read: 4 });
});

test('G12: what two devices have shown adds up', async () => {
  const { server, owner, general, tab, marksOnServer } = await setUp(20);
  const { tab: other } = await openDevice(server, owner);
  await tab.commands.markSeen(general, [[11, 20]]);
  expect(await marksOnServer()).toMatchObject({ read: 0 });
  await other.commands.markSeen(general, [[1, 10]]);
  await expect.poll(marksOnServer).toMatchObject({ read: 20 });
});

test('G12: a mention stays until it has been on screen, and counts in a muted channel', async () => {
  const { member, general, tab } = await setUp(5);
  await member.send(general, 'For you, @Owner');
  await member.sendMany(general, 5, 'Later');
  await tab.message(general, 'Later 5');
  await tab.commands.perform({ kind: 'muteChannel', channelId: general, muted: true });
  expect(totalUnread(tab.view.get().channels)).toBe(1);

  await tab.commands.markSeen(general, [[7, 11]]);
  expect(tab.channel(general)).toMatchObject({ unreadCount: 6, hasUnreadMention: true });
  await tab.commands.markSeen(general, [[6, 6]]);
  expect(tab.channel(general)).toMatchObject({ unreadCount: 5, hasUnreadMention: false });
  expect(totalUnread(tab.view.get().channels)).toBe(0);
});

test('G12: no mark passes messages that a push has overtaken, until they are there', async () => {
  const { member, general, device, tab, push, marksOnServer } = await setUp(90);
  await device.goOffline();
  await member.sendMany(general, 5, 'Later');
  await push(95);
  await tab.commands.markRead(await tab.message(general, 'Later 5'));
  const marks = (await tab.store.read((transaction) => readEntries(transaction))).map(({ action }) => action);
  expect(marks).toMatchObject([{ kind: 'markRead', position: 90 }]);
  expect(tab.channel(general)).toMatchObject({ unreadCount: 4, firstUnreadPosition: 91 });

  await device.goOnline();
  await expect.poll(marksOnServer).toEqual({ read: 90, delivered: 95 });
  await tab.commands.markSeen(general, [[91, 94]]);
  expect(await marksOnServer()).toMatchObject({ read: 95 });
});

test('with more unread than are listed, a deletion leaves the count at its limit, and reading counts down', async () => {
  const { member, general, ids, tab } = await setUp(1100);
  await member.delete(ids.at(-1));
  await expect.poll(() => tab.channel(general)?.latest?.deleted).toBe(true);
  expect(tab.channel(general)).toMatchObject({ unreadCount: 1000, firstUnreadPosition: 1 });

  await tab.commands.markSeen(general, [[1001, 1100]]);
  expect(tab.channel(general)).toMatchObject({ readPosition: 0, firstUnreadPosition: 1 });
  await tab.commands.markSeen(general, [[101, 1000]]);
  expect(tab.channel(general)).toMatchObject({ readPosition: 0, unreadCount: 100 });
});
