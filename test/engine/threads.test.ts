import { expect, test } from 'vitest';
import { composerKeyOf } from '@/engine/files/composer-key';
import { operation, sendAction } from '../support/api';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

/** The owner has written a root, which the member can reply to. */
async function setUp() {
  const workspace = await startWorkspace();
  const { owner, general } = workspace;
  const member = await owner.invite('Member');
  const rootId = await owner.send(general, 'Root');
  const reply = async (texts: string[], extra = {}) => {
    const actions = texts.map((text) => ({ ...sendAction(general, text), threadId: rootId, ...extra }));
    await member.apply(actions.map((action) => operation(action)));
    return actions.map(({ messageId }) => messageId);
  };
  return { ...workspace, member, rootId, thread: composerKeyOf(general, rootId), reply };
}

const numbered = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => `Reply ${first + index}`);

test('a thread of 1,000 replies opens by itself, and a channel that ends in 500 of them shows its roots', async () => {
  const { server, owner, member, general, rootId, thread, reply } = await setUp();
  const ids = await reply(numbered(1, 500));
  await member.sendMany(general, 200, 'Between');
  await reply(numbered(501, 1000));
  const device = await openDevice(server, owner);
  const { tab } = device;
  await expect.poll(() => tab.texts(general).at(-1)).toBe('Between 200');
  expect(tab.channel(general)).toMatchObject({ unreadCount: 200, unreadReplyCount: 1000 });

  await expect.poll(() => tab.texts(thread).slice(-150)).toEqual(numbered(851, 1000));
  expect(tab.timeline(thread).state.get()).toMatchObject({ older: 'held', root: { thread: { count: 1000 } } });
  expect(tab.shown(thread).length).toBeLessThanOrEqual(300);
  expect(await tab.messages.locate(general, ids[6])).toEqual({ focus: 7, threadId: rootId });
  tab.timeline(thread).lookAt(7);
  await expect.poll(() => tab.texts(thread).slice(0, 201)).toEqual(['Root', ...numbered(1, 200)]);

  await device.goOffline();
  const offline = await device.restart();
  await expect.poll(() => offline.texts(thread).at(-1)).toBe('Reply 1000');
  expect(offline.view.get().pages.size).toBeLessThanOrEqual(4);
});

test('G12: a thread has its own read mark, which passes only what was seen, and reading the channel leaves it', async () => {
  const { server, owner, general, rootId, thread, reply } = await setUp();
  const [phone, laptop] = [await openDevice(server, owner), await openDevice(server, owner)];
  await reply(numbered(1, 5));
  await reply(['For all'], { alsoInChannel: true });
  await phone.tab.message(thread, 'For all');
  await phone.tab.message(general, 'For all');
  expect(phone.tab.texts(general)).toEqual(['Root', 'For all']);
  expect(phone.tab.channel(general)?.unreadCount).toBe(1);

  await phone.tab.commands.markSeen(general, [[1, 7]]);
  await phone.tab.commands.markSeen(general, [[0, 2]], rootId);
  await phone.tab.commands.markSeen(general, [[4, 5]], rootId);
  const follow = (device) => device.tab.view.get().follows.get(rootId);
  expect(follow(phone)).toMatchObject({ unreadCount: 1, firstUnreadPosition: 3 });
  await expect.poll(() => follow(laptop)).toMatchObject({ readPosition: 2, unreadCount: 4 });

  await phone.tab.commands.markSeen(general, [[3, 3]], rootId);
  await expect.poll(() => follow(laptop)).toMatchObject({ readPosition: 6, unreadCount: 0 });
  expect(laptop.tab.view.get().inbox).toEqual([]);
});

test('a reply is not called read because the channel has been read past it', async () => {
  const { server, owner, member, general, thread } = await setUp();
  const { tab } = await openDevice(server, owner);
  await tab.send(thread, 'Reply');
  const messageId = await tab.send(general, 'Later');
  await tab.drained();
  await member.act({ kind: 'markRead', channelId: general, messageId, position: 3 });
  await expect.poll(() => tab.shown(general).at(-1)?.status).toBe('read');
  expect((await tab.message(thread, 'Reply')).status).not.toBe('read');
});

test('a thread can begin on a message that waits, and its replies outlive a root that is discarded', async () => {
  const { server, owner, general } = await setUp();
  const device = await openDevice(server, owner);
  const { tab } = device;
  await device.goOffline();
  const [kept, discarded] = [await tab.send(general, 'Kept'), await tab.send(general, 'Discarded')];
  await tab.send(composerKeyOf(general, kept), 'First');
  await tab.send(composerKeyOf(general, discarded), 'Second');
  await expect.poll(() => tab.texts(composerKeyOf(general, kept))).toEqual(['Kept', 'First']);
  expect(await tab.message(general, 'Kept')).toMatchObject({ thread: { count: 1 }, unsentReplies: 'waiting' });
  await tab.commands.deleteMessage({ id: discarded, channelId: general });

  await device.goOnline();
  await tab.drained();
  await expect.poll(() => tab.shown(composerKeyOf(general, kept)).map(({ place }) => place)).toEqual([0, 1]);
  expect(tab.texts(general)).toEqual(['Root', 'Kept', 'Second']);
  expect(await tab.message(general, 'Kept')).toMatchObject({ thread: { count: 1 }, unsentReplies: null });
});

test('G5: two devices that reply, pin and mark offline come to agree', async () => {
  const { server, owner, member, general, rootId, thread, reply } = await setUp();
  await reply(numbered(1, 3));
  await member.send(general, 'Other');
  const devices = [await openDevice(server, owner), await openDevice(server, owner)];
  const [phone, laptop] = devices.map(({ tab }) => tab);
  const [root, other] = [await phone.message(general, 'Root'), await laptop.message(general, 'Other')];
  for (const device of devices) {
    await device.tab.message(thread, 'Reply 3');
    await device.goOffline();
  }
  await phone.send(thread, 'From the phone');
  await phone.commands.pin(root, true);
  await phone.commands.save(other, true);
  await phone.commands.markSeen(general, [[1, 1]], rootId);
  await phone.commands.perform({ kind: 'setFavourite', channelId: general, favourite: true });
  await laptop.send(thread, 'From the laptop');
  await laptop.commands.resolveThread(root, true);
  await laptop.commands.pin(root, true);
  await laptop.commands.pin(other, true);
  await laptop.commands.markSeen(general, [[1, 2]], rootId);
  await laptop.commands.markSeen(general, [[1, 5]]);
  await laptop.commands.markUnread(other);
  expect(await laptop.message(general, 'Root')).toMatchObject({ isPinned: true, thread: { resolvedBy: owner.id } });

  for (const device of devices) {
    await device.goOnline();
    await device.tab.drained();
  }
  for (const tab of [phone, laptop]) {
    const summary = () => ({
      replies: tab.texts(thread).slice(4),
      root: tab.shown(general)[0].thread,
      pins: tab
        .channel(general)
        ?.pins.map(({ messageId }) => messageId)
        .sort(),
      saved: tab.view.get().saved.map(({ messageId }) => messageId),
      inbox: tab.view.get().inbox.map(({ kind, count }) => [kind, count]),
      favourite: tab.channel(general)?.favourite,
    });
    await expect.poll(summary).toMatchObject({
      replies: ['From the phone', 'From the laptop'],
      root: { count: 5, resolvedBy: owner.id },
      pins: [root.id, other.id].sort(),
      saved: [other.id],
      inbox: [
        ['marked', 1],
        ['thread', 1],
      ],
      favourite: true,
    });
  }
});

test('G1: a reply shows as waiting even if its root is not on the device', async () => {
  const { server, owner, member, general } = await setUp();
  const device = await openDevice(server, owner);
  await device.goOffline();
  const thread = composerKeyOf(general, await member.send(general, 'Not here yet'));
  await device.tab.send(thread, 'Reply');
  expect(await device.tab.message(thread, 'Reply')).toMatchObject({ status: 'pending' });
  await device.goOnline();
  await expect.poll(() => device.tab.texts(thread)).toEqual(['Not here yet', 'Reply']);
});

test.each([
  ['following leaves it unread', 'follow', true, { follow: { unreadCount: 1 } }],
  ['unfollowing does not lose its mention', 'follow', false, { follow: { unreadCount: 1, hasMention: true } }],
  ['resolving leaves the thread open', 'resolveThread', true, { thread: { count: 2, resolvedBy: null } }],
])('G6: when a reply came while the device was away, %s', async (title, command, on, expected) => {
  const { server, owner, general, reply } = await setUp();
  await reply(['Known']);
  const mate = await owner.invite('Mate');
  const device = await openDevice(server, title.startsWith('unfollowing') ? owner : mate);
  const root = await device.tab.message(general, 'Root');
  await device.goOffline();
  await device.tab.commands[command](root, on);
  await reply(['@Owner not so fast']);
  await device.goOnline();
  await device.tab.drained();
  await expect.poll(() => device.tab.shown(general)[0]).toMatchObject({ thread: { count: 2 }, ...expected });
});
