import { expect, test } from 'vitest';
import { startWorkspace } from '../support/server';

test('G2: sendMessage with an id is safe to repeat, and cannot take another person’s', async () => {
  const { owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  await Promise.all([1, 2, 3].map(() => owner.send(general, 'Once', { id: 'own-id' })));
  await expect(member.send(general, 'Mine', { id: 'own-id' })).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'id',
  });
  expect(await member.messages(general)).toMatchObject([
    { position: 1, text: 'Once', author: { name: 'Owner' }, attachments: [] },
  ]);
});

test('messages pages backwards, oldest first, without deleted ones, and at most 1,000', async () => {
  const { owner, general } = await startWorkspace();
  const ids = await owner.sendMany(general, 1005);
  await owner.delete(ids[3]);
  const positions = async (range: string) =>
    (await owner.call(`{ messages(channelId: "${general}" ${range}) { position } }`)).map(({ position }) => position);
  expect(await positions('before: 6, limit: 3')).toEqual([2, 3, 5]);
  expect(await positions('')).toHaveLength(100);
  expect(await positions('limit: 5000')).toHaveLength(1000);
  await expect(positions('limit: -1')).rejects.toMatchObject({ code: 'BAD_USER_INPUT', field: 'limit' });
});

test('text is checked and cleaned', async () => {
  const { owner, general } = await startWorkspace();
  for (const text of [' \n', '\0', 'x'.repeat(20_001)]) {
    await expect(owner.send(general, text)).rejects.toMatchObject({ code: 'BAD_USER_INPUT', field: 'text' });
  }
  await expect(owner.send(general, 'Reply', { replyToId: 'none' })).rejects.toMatchObject({
    code: 'NOT_FOUND',
    field: 'replyToId',
  });
  await owner.send(general, '👍'.repeat(20_000));
  await owner.send(general, "a\0b\uDC00'; drop table messages; --");
  expect(await owner.texts(general)).toEqual(['👍'.repeat(20_000), "ab\uFFFD'; drop table messages; --"]);
});

test('only the author edits and deletes, and nothing deleted comes back', async () => {
  const { owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const id = await owner.send(general, 'First');
  await expect(member.edit(id, 'Theirs')).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(member.delete(id)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  for (const text of ['Second', 'Third']) expect(await owner.edit(id, text)).toEqual({ text });

  expect([await owner.delete(id), await owner.delete(id)]).toEqual([true, true]);
  await expect(owner.edit(id, 'Back')).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await owner.send(general, 'First', { id });
  expect(await owner.texts(general)).toEqual([]);
  expect(JSON.stringify(await member.changes())).not.toMatch(/First|Third/);
});

test('reactions are a set of person and emoji', async () => {
  const { owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const id = await owner.send(general, 'Hello');
  const react = async (who, verb: string, emoji: string) =>
    (
      await who.call(
        `mutation($emoji: String!) { ${verb}Reaction(messageId: "${id}", emoji: $emoji) { reactions { emoji userIds } } }`,
        { emoji },
      )
    ).reactions;

  for (const who of [owner, owner, member]) await react(who, 'add', '👍');
  expect(await react(owner, 'remove', '👍')).toEqual([{ emoji: '👍', userIds: [member.id] }]);
  for (const emoji of ['👍', '🇳🇴', '1️⃣', '👩🏽‍🚒', '❤️'])
    expect(await react(owner, 'add', emoji)).toContainEqual({ emoji, userIds: expect.arrayContaining([owner.id]) });
  for (const text of ['', 'yes', '12', '<b>👍'])
    await expect(react(owner, 'add', text)).rejects.toMatchObject({ field: 'emoji' });
});

test('three unread with the last deleted are two, then none, and an old mark does not raise that', async () => {
  const { owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const ids = await owner.sendMany(general, 3);
  await owner.delete(ids[2]);
  expect([(await member.channels())[0].unreadCount, (await owner.channels())[0].unreadCount]).toEqual([2, 0]);
  for (const id of [ids[1], ids[0]]) {
    expect(
      await member.call(`mutation { markRead(channelId: "${general}", messageId: "${id}") { unreadCount } }`),
    ).toEqual({ unreadCount: 0 });
  }
});

test('a public channel is listed and can be joined, and a taken name gets a suffix', async () => {
  const { owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const id = await owner.createChannel('Deck');
  await member.createChannel('deck');
  expect(await member.channels()).toMatchObject([
    { name: 'general' },
    { name: 'Deck', joined: false },
    { name: 'deck-2', joined: true },
  ]);

  await expect(member.send(id, 'Early')).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await member.join(id);
  await member.send(id, 'In');
  expect(await owner.texts(id)).toEqual(['In']);
  await expect(member.leave(general)).rejects.toMatchObject({ code: 'FORBIDDEN' });
});

test('G9: to an outsider a private channel does not exist', async () => {
  const { owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const id = await owner.createChannel('secret', true);
  const messageId = await owner.send(id, 'secret text');
  for (const attempt of [member.texts(id), member.join(id), member.send(id, 'Hi'), member.delete(messageId)].map(
    (call) => call.catch((error) => error),
  )) {
    expect(await attempt).toMatchObject({ code: 'NOT_FOUND' });
  }
  expect(JSON.stringify([await member.channels(), await member.changes()])).not.toContain('secret');
});
