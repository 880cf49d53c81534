import { expect, test } from 'vitest';
import { MINUTE } from '@/domain/primitives/time';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { operation, sendAction, type Api } from '../support/api';
import { startWorkspace } from '../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const { server, owner, general } = workspace;
  server.clockHeldAt = Date.now();
  const [ada, bo] = [await owner.invite('Ada'), await owner.invite('Bo')];
  const root = await owner.send(general, 'Root');
  const reply = (from: Api, text = 'Reply') => from.send(general, text, { threadId: root });
  const onRoot = (from: Api, kind: string, fields: object) =>
    from.act({ kind, channelId: general, messageId: root, ...fields });
  const row = async (id = root) => (await owner.rows('message')).find((each) => each.id === id);
  return { ...workspace, ada, bo, root, reply, onRoot, row };
}

/** For each thread that they follow: the mark, how many are unread, the last of those, and the mentions. */
async function follows(person: Api) {
  return (await person.rows('follow')).map(({ readNumber, unreadCount, lastUnread, mentions }) => [
    readNumber,
    unreadCount,
    lastUnread?.number,
    mentions.map(({ number }) => number),
  ]);
}

const query = (person: Api, field: string, args: string, fields = 'rows') =>
  person.call(`{ ${field}(from: { accountId: "${person.id}" }, ${args}) { ${fields} } }`);

async function snapshotOf(person: Api, channelId: string) {
  const fields = 'channels { unreadPositions mentionPositions rows }';
  const [snapshot] = (await query(person, 'channelSnapshots', `channelIds: ["${channelId}"]`, fields)).channels;
  return { ...snapshot, rows: snapshot.rows.filter(({ kind }) => kind === 'message') };
}

test('replies are numbered in one thread under their root, which may be in their batch but not in another channel', async () => {
  const { owner, ada, general, root: quoted, row } = await setUp();
  const root = sendAction(general, 'In the batch');
  const first = { ...sendAction(general, 'First'), threadId: root.messageId };
  const second = {
    ...sendAction(general, 'Second'),
    threadId: first.messageId,
    replyToId: quoted,
    alsoInChannel: true,
  };
  await ada.apply([root, first, second].map((action) => operation(action)));
  const third = await owner.send(general, 'Third', { threadId: second.messageId });

  const threadId = root.messageId;
  expect(await Promise.all([first.messageId, second.messageId, third].map(row))).toMatchObject([
    { threadId, position: 3, replyNumber: 1, replyTo: { id: threadId, position: 2 } },
    { threadId, position: 4, replyNumber: 2, replyTo: { id: quoted, position: 1 }, alsoInChannel: true },
    { threadId, position: 5, replyNumber: 3, replyTo: { id: threadId, position: 2 } },
  ]);
  const { thread, edited, operationId } = await row(threadId);
  expect([thread, edited, operationId]).toEqual([
    {
      count: 3,
      lastNumber: 3,
      lastReplyAt: (await row(third)).arrivedAt,
      userIds: [owner.id, ada.id],
      resolvedBy: null,
    },
    false,
    undefined,
  ]);
  const listed = await owner.call(`{ messages(channelId: "${general}") { threadId } }`);
  expect(listed.map((message) => message.threadId)).toEqual([null, null, threadId, threadId, threadId]);

  const elsewhere = { ...sendAction(await owner.createChannel('deck'), 'Elsewhere'), threadId };
  const error = { code: 'NOT_FOUND', field: 'threadId' };
  // Its app sends it again without the thread, and the next message must not overtake it (G3).
  const batch = [elsewhere, sendAction(elsewhere.channelId, 'Next')].map((action) => operation(action));
  expect(await owner.apply(batch)).toMatchObject([{ outcome: 'REFUSED', error }, { outcome: 'SKIPPED' }]);
  expect(await owner.apply([operation(elsewhere, { patient: true })])).toMatchObject([{ outcome: 'SKIPPED', error }]);
});

test('a summary stays true through deletions, a deleted root keeps its thread, and a reply reopens it', async () => {
  const { server, owner, ada, bo, root, reply, onRoot, row } = await setUp();
  const first = await reply(ada);
  server.clockOffset = 1_000;
  const second = await reply(bo, '@Owner, look');
  await onRoot(bo, 'resolveThread', { resolved: true });
  await bo.delete(second);
  await owner.delete(root);
  const lastReplyAt = (await row(first)).arrivedAt;
  expect(await row()).toMatchObject({
    deleted: true,
    thread: { count: 1, lastNumber: 2, lastReplyAt, userIds: [ada.id], resolvedBy: bo.id },
  });
  expect(await row(second)).toMatchObject({ deleted: true, threadId: root, replyNumber: 2 });
  expect(await row(second)).not.toHaveProperty('mentions');
  expect(await follows(owner)).toEqual([[0, 1, 1, []]]);

  expect(await row(await reply(bo))).toMatchObject({ replyNumber: 3 });
  expect((await row()).thread).toMatchObject({ count: 2, userIds: [bo.id, ada.id], resolvedBy: null });
});

test('G12: a follower’s mark moves when they say so, or with their own reply if nothing unread lies before it', async () => {
  const { server, owner, ada, bo, general, root, reply, onRoot } = await setUp();
  const ids = [await reply(ada), await reply(ada, '@Owner'), await reply(owner), await reply(ada)];
  expect([await follows(owner), await follows(ada), await follows(bo)]).toEqual([
    [[0, 3, 4, [2]]],
    [[2, 1, 3, []]],
    [],
  ]);
  // The number is only the device's guess.
  const read = (messageId: string) => onRoot(owner, 'markThreadRead', { threadId: root, messageId, position: 99 });
  await read(ids[1]);
  await read(ids[0]);
  expect(await follows(owner)).toEqual([[3, 1, 4, []]]);

  server.clockOffset = 2 * MINUTE;
  await reply(ada, 'While Bo was offline');
  await bo.apply([operation({ ...sendAction(general, 'Late'), threadId: root }, { writtenAt: Date.now() - MINUTE })]);
  expect(await follows(bo)).toEqual([[4, 1, 5, []]]);
});

test('one follows by choice or by a mention, until one unfollows, and only as a member (G9)', async () => {
  const { owner, ada, bo, general, reply, onRoot } = await setUp();
  await onRoot(owner, 'followThread', { following: false });
  await onRoot(bo, 'followThread', { following: true });
  const first = await reply(ada, '@everyone');
  expect([await follows(owner), await follows(bo)]).toEqual([[], [[0, 1, 1, []]]]);
  await onRoot(bo, 'followThread', { following: false });
  await reply(ada);
  expect(await follows(bo)).toEqual([]);
  await reply(ada, '@Bo');
  await ada.edit(first, '@Owner');
  expect([await follows(owner), await follows(bo)]).toEqual([[[0, 3, 3, [1]]], [[2, 1, 3, [3]]]]);
  await ada.edit(first, 'Nobody');
  await onRoot(bo, 'followThread', { following: false });
  await onRoot(bo, 'followThread', { following: true });
  expect([await follows(owner), await follows(bo)]).toEqual([[[0, 3, 3, []]], [[3, 0, undefined, []]]]);

  const deck = await owner.createChannel('deck', true);
  await owner.act({ kind: 'setMember', channelId: deck, userId: ada.id, member: true });
  const threadId = await owner.send(deck, '@Ada and @Bo');
  const inDeck = async (person: Api) => (await person.rows('follow')).filter(({ channelId }) => channelId !== general);
  await owner.send(deck, '@Bo', { threadId });
  expect([await inDeck(ada), await inDeck(bo)]).toMatchObject([[{ messageId: threadId, unreadCount: 1 }], []]);
  await ada.leave(deck);
  await owner.send(deck, 'Since', { threadId });
  expect(await inDeck(ada)).toEqual([]);
});

test('everyone in a direct conversation follows its threads', async () => {
  const { owner, ada, bo } = await setUp();
  await owner.message([ada.id, bo.id], 'Root');
  const channelId = conversationIdOf([owner.id, ada.id, bo.id]);
  await ada.send(channelId, 'Reply', { threadId: (await ada.messages(channelId))[0].id });
  expect(await follows(bo)).toEqual([[0, 1, 1, []]]);
});

test('a thread of 1,000 replies comes by pages, is not unread in its channel, and does not hide that channel’s messages', async () => {
  const { owner, ada, general, root, row } = await setUp();
  const replies = (count: number, extra = {}) =>
    Array.from({ length: count }, () => operation({ ...sendAction(general, '@Owner'), threadId: root, ...extra }));
  // Those that were applied in bulk share a sequence.
  expect(new Set((await ada.apply(replies(499))).map(({ seq }) => seq)).size).toBeLessThan(10);
  await ada.sendMany(general, 120);
  await ada.apply([...replies(1, { alsoInChannel: true }), ...replies(500)]);

  const { rows, unreadPositions, mentionPositions } = await snapshotOf(owner, general);
  expect(rows.map(({ position }) => position)).toEqual(Array.from({ length: 621 }, (_, index) => 501 + index));
  expect([unreadPositions.length, mentionPositions, (await owner.channels())[0].unreadCount]).toEqual([
    121,
    [621],
    121,
  ]);
  const page = async (number: number) =>
    (await query(owner, 'threadHistory', `channelId: "${general}", threadId: "${root}", page: ${number}`)).rows;
  const [first, ...rest] = await page(9);
  expect([first.thread.count, rest.length, rest[0].replyNumber, rest[99].position]).toEqual([1000, 100, 901, 1121]);
  expect(await page(2 ** 31 - 1)).toEqual([await row()]);
  const [[, unreadCount, last, mentions]] = await follows(owner);
  expect([unreadCount, last, mentions.length]).toEqual([1000, 1000, 50]);

  await ada.apply(replies(600));
  expect((await snapshotOf(owner, general)).rows[0].position).toBe(701);
});

test('messages are fetched by their places, and an upgraded app is given the threads that it skipped', async () => {
  const { owner, ada, general, root, reply } = await setUp();
  await owner.send(general, 'Plain');
  const id = await reply(ada);
  const at = (positions: number[]) => {
    const places = positions.map((position) => `{ channelId: "${general}", position: ${position} }`);
    return query(ada, 'messagesAt', `places: [${places}, { channelId: "unknown", position: 1 }]`);
  };
  expect((await at([3, 1, 3, 7, -1])).rows.map((row) => row.id)).toEqual([root, id]);
  const places = Array(101).fill({ channelId: general, position: 1 });
  await expect(
    ada.call(
      `query($places: [MessagePlace!]!) { messagesAt(from: { accountId: "${ada.id}" }, places: $places) { rows } }`,
      { places },
    ),
  ).rejects.toMatchObject({ code: 'BAD_USER_INPUT', field: 'places' });

  const missed = await query(owner, 'missedRows', 'missed: { kinds: ["follow"], fields: true, after: 0, upTo: 1e9 }');
  expect(missed.rows).toMatchObject([
    { parcelKey: expect.any(String) },
    { id, threadId: root },
    { id: root, thread: { count: 1 } },
    { kind: 'follow' },
  ]);
});

test('a mention means whoever was picked, or else all of that name, and keeps them through a rename and an edit', async () => {
  const { server, owner, ada, bo, general, row } = await setUp();
  await bo.act({ kind: 'setName', name: 'Ada' });
  const picked = { ...sendAction(general, 'Hello @ada'), mentions: [{ name: 'Ada', userIds: [bo.id, 'stranger'] }] };
  await owner.act(picked);
  const plain = await owner.send(general, '_@Ada_, and not `@Owner`');
  const forward = { ...sendAction(general, '@Ada'), content: { type: 'forward', version: 1 } };
  await owner.act(forward);
  const earlier = await owner.send(general, '@Ada, as an earlier release stored it');
  await server.db.updateTable('messages').set({ mentions: null }).where('id', '=', earlier).execute();
  const positions = async (person: Api) => (await snapshotOf(person, general)).mentionPositions;
  expect([await positions(ada), await positions(bo)]).toEqual([
    [3, 5],
    [2, 3, 5],
  ]);

  await bo.act({ kind: 'setName', name: 'Bo' });
  await owner.edit(picked.messageId, 'Goodbye @ada, and @Bo');
  await owner.edit(forward.messageId, '@Bo');
  expect(
    (await Promise.all([picked.messageId, plain, forward.messageId].map(row))).map(({ mentions }) => mentions),
  ).toEqual([
    [
      { name: 'ada', userIds: [bo.id] },
      { name: 'Bo', userIds: [bo.id] },
    ],
    [{ name: 'Ada', userIds: [ada.id, bo.id].sort() }],
    [],
  ]);
});
