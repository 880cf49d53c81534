import { expect, test } from 'vitest';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { operation, sendAction } from '../support/api';
import { startWorkspace } from '../support/server';

const refused = (code: string) => ({ outcome: 'REFUSED', error: { code } });
const applied = { outcome: 'APPLIED' };

test('G9: a direct conversation is its people’s alone, even against the owner, and its id cannot be taken', async () => {
  const { owner } = await startWorkspace();
  const [one, two] = [await owner.invite('One'), await owner.invite('Two')];
  const channelId = conversationIdOf([one.id, two.id]);
  expect(await owner.act({ kind: 'createChannel', channelId, name: 'trap', private: true })).toMatchObject(
    refused('BAD_USER_INPUT'),
  );
  expect(await owner.act({ ...sendAction(channelId, 'Trap'), participants: [owner.id, one.id] })).toMatchObject(
    refused('BAD_USER_INPUT'),
  );

  await one.message([two.id], 'Secret');
  expect(await one.act({ kind: 'setMember', channelId, userId: owner.id, member: true })).toMatchObject(
    refused('FORBIDDEN'),
  );
  await expect(owner.texts(channelId)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect([await two.texts(channelId), await two.search('secret'), await owner.search('secret')]).toEqual([
    ['Secret'],
    ['Secret'],
    [],
  ]);
});

test('the server enforces who may message a person directly', async () => {
  const { owner } = await startWorkspace();
  const [member, other] = [await owner.invite('Member'), await owner.invite('Other')];
  await member.setSetting('privacy.allowDirectMessages', 'contacts');
  expect(await owner.message([member.id], 'Hello')).toMatchObject(refused('FORBIDDEN'));
  expect(await owner.message([member.id, other.id], 'Group')).toMatchObject(refused('FORBIDDEN'));
  await member.message([owner.id], 'Hello');
  expect(await owner.message([member.id], 'Hello back')).toMatchObject(applied);
  await member.setSetting('privacy.allowDirectMessages', 'none');
  expect(await owner.message([member.id], 'Again')).toMatchObject(refused('FORBIDDEN'));
});

test('members set the topic and add people, and only admins and the maker rename, archive and remove', async () => {
  const { owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const channelId = await owner.createChannel('deck', true);
  await owner.act({ kind: 'setMember', channelId, userId: member.id, member: true });
  const managing = [
    { kind: 'renameChannel', channelId, value: 'bridge', base: 'deck' },
    { kind: 'archiveChannel', channelId, archived: true },
    { kind: 'setMember', channelId, userId: owner.id, member: false },
  ];
  for (const action of managing) expect(await member.act(action)).toMatchObject(refused('FORBIDDEN'));

  expect(await member.act({ kind: 'setTopic', channelId, value: 'Theirs', base: '' })).toMatchObject(applied);
  expect(await owner.act({ kind: 'setTopic', channelId, value: 'Unseen', base: '' })).toMatchObject({
    error: { field: 'base' },
  });
  for (const action of managing.slice(0, 2)) expect(await owner.act(action)).toMatchObject(applied);
  await expect(member.send(channelId, 'Late')).rejects.toThrow('archived');
});

test('admins manage members but not owners, and nobody manages themselves', async () => {
  const { owner } = await startWorkspace();
  const [admin, member] = [await owner.invite('Admin'), await owner.invite('Member')];
  await owner.setRole(admin.id, 'admin');
  for (const [who, whom, role] of [
    [admin, owner, 'member'],
    [admin, member, 'owner'],
    [owner, owner, 'member'],
    [member, admin, 'member'],
  ] as const) {
    await expect(who.setRole(whom.id, role)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  }
  await expect(admin.call(`mutation { createPasswordReset(userId: "${owner.id}") }`)).rejects.toMatchObject({
    code: 'FORBIDDEN',
  });

  await admin.inviteToken();
  await owner.setRole(admin.id, 'member');
  expect(await owner.call('{ invites { id } }')).toEqual([]);
});

test('a reset link works once and ends every sign-in and token', async () => {
  const { server, owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const authorization = `Bearer ${await member.call('mutation { createApiToken(name: "bot") }')}`;
  const asBot = (query: string) => server.stranger().post(query, {}, { authorization });
  expect((await asBot('{ me { name } }')).data).toEqual({ me: { name: 'Member' } });
  expect((await asBot('mutation { createApiToken(name: "more") }')).errors[0].extensions.code).toBe('FORBIDDEN');

  const token = await owner.call(`mutation { createPasswordReset(userId: "${member.id}") }`);
  await expect(server.stranger().call(`mutation { enterDemo(token: "${token}") { id } }`)).rejects.toMatchObject({
    field: 'token',
  });
  const reset = (password = 'a new password') =>
    server.stranger().call(`mutation { resetPassword(token: "${token}", password: "${password}") { name } }`);
  expect(await reset()).toEqual({ name: 'Member' });
  await expect(reset('another password')).rejects.toMatchObject({ field: 'token' });
  await expect(member.channels()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect((await asBot('{ me { name } }')).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  await server.stranger().signIn(member.email, 'a new password');
});

test('search is blind to case, accents, quotes and normal form, takes % as a letter, and follows edits and deletions', async () => {
  const { owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const texts = [
    'Café ÖFFNET',
    'Straße nach Tromsø',
    'ΟΔΌΣ',
    '東京の会議',
    'مَرْحَبًا',
    '100% sure',
    "O'Neill",
    'isn’t',
    'Pump 3 leaks',
    '100 sure',
  ];
  const ids = [];
  for (const text of texts) ids.push(await owner.send(general, text));
  const queries = [
    'offnet cafe\u0301',
    'strasse tromso',
    'οδος',
    '会議',
    'مرحبا',
    '100%',
    'O’Neill',
    "isn't",
    '"pump, 3"',
  ];
  for (const [index, query] of queries.entries()) expect(await member.search(query)).toEqual([texts[index]]);

  await owner.edit(ids[0], 'Closed');
  await owner.delete(ids[1]);
  expect([await member.search('cafe'), await member.search('tromso'), await member.search('CLOSED')]).toEqual([
    [],
    [],
    ['Closed'],
  ]);
  expect(await member.search('closed', { authorId: member.id })).toEqual([]);
});

test('G4, G6: the rows of a new conversation do not settle an earlier operation that was refused', async () => {
  const { owner, general } = await startWorkspace();
  const participants = [owner.id, (await owner.invite('Member')).id];
  const refused = operation({ kind: 'leaveChannel', channelId: general });
  const sends = ['One', 'Two'].map((text) =>
    operation({ ...sendAction(conversationIdOf(participants), text), participants }),
  );
  const results = await owner.apply([refused, ...sends]);
  expect(results.map(({ outcome }) => outcome)).toEqual(['REFUSED', 'APPLIED', 'APPLIED']);
  expect(JSON.stringify(await owner.changes())).not.toContain(refused.id);
});

test('an admin who has left a channel can delete only what was written there before', async () => {
  const { server, owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const channelId = await member.createChannel('crew');
  await owner.join(channelId);
  const before = await member.send(channelId, 'Before');
  await owner.leave(channelId);
  server.clockOffset = 1_000;
  const after = await member.send(channelId, 'After');

  const remove = (messageId) => owner.act({ kind: 'deleteMessage', channelId, messageId });
  expect(await remove(after)).toMatchObject(refused('FORBIDDEN'));
  expect(await remove(before)).toMatchObject(applied);
  expect(await member.texts(channelId)).toEqual(['After']);
});

test('an admin’s deletion that arrives before its message needs the same right as one that arrives after', async () => {
  const { server, owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const channelId = await member.createChannel('crew', true);
  const remove = (messageId) => owner.act({ kind: 'deleteMessage', channelId, messageId });
  expect(await remove('outside')).toMatchObject(refused('NOT_FOUND'));

  await member.act({ kind: 'setMember', channelId, userId: owner.id, member: true });
  for (const id of ['inside', 'before', 'after']) expect(await remove(id)).toMatchObject(applied);
  await member.send(channelId, 'Inside', { id: 'inside' });
  await owner.leave(channelId);
  server.clockOffset = 1_000;
  await member.apply([operation({ ...sendAction(channelId, 'Before'), messageId: 'before' }, { writtenAt: 0 })]);
  await member.send(channelId, 'After', { id: 'after' });
  await member.send(channelId, 'Outside', { id: 'outside' });
  expect(await member.texts(channelId)).toEqual(['After', 'Outside']);
});

test('an emoji is one reaction with and without its variation selector, also where both are stored', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const id = await owner.send(general, 'Sample');
  const react = async (person, verb: string, emoji: string) =>
    (
      await person.call(
        `mutation { ${verb}Reaction(messageId: "${id}", emoji: "${emoji}") { reactions { emoji userIds } } }`,
      )
    ).reactions;
  await react(owner, 'add', '❤');
  expect(await react(member, 'add', '❤\uFE0F')).toEqual([{ emoji: '❤\uFE0F', userIds: [owner.id, member.id] }]);

  const both = ['❤', '❤\uFE0F'].map((emoji) => ({ emoji, userId: owner.id }));
  await server.db
    .updateTable('messages')
    .set({ reactions: JSON.stringify(both) })
    .execute();
  expect((await owner.messages(general))[0].reactions).toEqual([{ emoji: '❤\uFE0F', userIds: [owner.id] }]);
  expect(await react(owner, 'remove', '❤')).toEqual([]);
});
