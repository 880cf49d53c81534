import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { Api, PASSWORD } from '../support/api';
import { startWorkspace } from '../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const [admin, member] = [await workspace.owner.invite('Admin'), await workspace.owner.invite('Member')];
  await workspace.owner.setRole(admin.id, 'admin');
  const logged = async (kind: string) =>
    (await workspace.server.db.selectFrom('audit_entries').selectAll().where('kind', '=', kind).execute()).length;
  return { ...workspace, admin, member, logged };
}

const whoIs = (caller: Api) => caller.call('{ me { id } }');

test('an admin sees when a member synced, signs out one device and changes their login, but not an owner’s', async () => {
  const { server, owner, admin, member, logged } = await setUp();
  await member.setSetting('privacy.showLastSeen', false);
  const lost = await member.again();
  const { id } = (await lost.call('{ devices { id current } }')).find(({ current }) => current);
  expect(await admin.call('{ lastSyncs { userId at } }')).toContainEqual({ userId: member.id, at: expect.any(Number) });
  const devicesOf = (person: Api) => admin.call(`{ devicesOf(userId: "${person.id}") { id } }`);
  const signOut = (person: Api, id: string) =>
    admin.call(`mutation { signOutDevice(userId: "${person.id}", id: "${id}") }`);
  const setLogin = (person: Api, login: string) =>
    admin.call(`mutation { setLogin(userId: "${person.id}", login: "${login}") }`);
  expect(await devicesOf(member)).toHaveLength(2);

  const [ownersDevice] = await owner.call('{ devices { id } }');
  expect(await signOut(member, ownersDevice.id)).toBe(false);
  for (const person of [owner, admin])
    for (const call of [
      () => devicesOf(person),
      () => signOut(person, ownersDevice.id),
      () => setLogin(person, 'mine'),
    ])
      await expect(call()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect([await signOut(member, id), await signOut(member, id)]).toEqual([true, false]);
  await expect(whoIs(lost)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });

  const token = await admin.resetToken(member.id);
  for (const login of ['not a login', owner.email.toUpperCase()])
    await expect(setLogin(member, login)).rejects.toMatchObject({ code: 'BAD_USER_INPUT', field: 'login' });
  expect(await setLogin(member, ' New@Example.org')).toBe('new@example.org');
  const reset = `mutation { resetPassword(token: "${token}", password: "${PASSWORD}") { id } }`;
  await expect(server.stranger().call(reset)).rejects.toMatchObject({ field: 'token' });
  expect((await server.stranger().signIn('new@example.org')).id).toBe(member.id);
  expect(await whoIs(member)).toEqual({ id: member.id });
  expect([await logged('devicesSignedOut'), await logged('loginChanged')]).toEqual([1, 1]);
});

test('several people are changed at once, and each refusal is named', async () => {
  const { owner, admin, member, logged } = await setUp();
  const query = `mutation($userIds: [ID!]!, $action: PeopleAction!, $role: String) {
    managePeople(userIds: $userIds, action: $action, role: $role) { userId error { code } } }`;
  const manage = (action: string, role?: string, userIds = [owner.id, 'nobody', member.id]) =>
    admin.call(query, { userIds, action, role });
  const refusals = [
    { userId: owner.id, error: { code: 'FORBIDDEN' } },
    { userId: 'nobody', error: { code: 'NOT_FOUND' } },
  ];
  const stored = async () => (await owner.rows('person')).find(({ id }) => id === member.id);

  expect(await manage('SIGN_OUT')).toEqual(refusals);
  await expect(whoIs(member)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  for (const action of ['DEACTIVATE', 'DEACTIVATE']) expect(await manage(action)).toEqual(refusals);
  expect(await stored()).toMatchObject({ active: false });
  expect(await logged('deactivated')).toBe(1);
  await manage('REACTIVATE');
  expect(await manage('SET_ROLE', 'owner')).toHaveLength(3);
  await manage('SET_ROLE', 'admin');
  expect(await stored()).toMatchObject({ active: true, role: 'admin' });
  await expect(manage('SET_ROLE')).rejects.toMatchObject({ field: 'role' });
  await expect(manage('SIGN_OUT', undefined, Array(101).fill(member.id))).rejects.toMatchObject({ field: 'userIds' });
});

test('channels and storage are counted across steps, and conversations only together', async () => {
  const { server, owner, admin, member, general } = await setUp();
  const secret = await member.createChannel('secret', true);
  for (let number = 0; number < 10; number++) await owner.createChannel(`empty-${number}`);
  const attach = async (channelId: string, size: number) =>
    member.send(channelId, 'Sample', { attachmentIds: [await member.upload(Buffer.alloc(size))] });
  await attach(secret, 10);
  const file = await server.db.selectFrom('files').selectAll().executeTakeFirstOrThrow();
  for (let step = 0; step < 3; step++) {
    const copies = Array.from({ length: 700 }, () => ({ ...file, id: randomUUID() }));
    await server.db.insertInto('files').values(copies).execute();
  }
  await member.message([owner.id], 'Hello');
  await attach(conversationIdOf([member.id, owner.id]), 7);
  await member.delete(await attach(general, 100));
  await owner.call(`mutation { setActive(userId: "${member.id}", active: false) { id } }`);

  const { channels, conversations } = await admin.call(`{ channelFigures {
    channels { name private members messages fileBytes lastMessageAt } conversations { count messages fileBytes } } }`);
  const named = Object.fromEntries(channels.map((channel) => [channel.name, channel]));
  expect(channels).toHaveLength(12);
  expect(named).toMatchObject({
    secret: { private: true, messages: 1, fileBytes: 21_010, lastMessageAt: expect.any(Number) },
    general: { private: false, members: 2, fileBytes: 0 },
    'empty-9': { members: 1, messages: 0, lastMessageAt: null },
  });
  expect(conversations).toEqual({ count: 1, messages: 2, fileBytes: 7 });
  expect(await admin.call('{ storage { bytes people { userId bytes } } }')).toEqual({
    bytes: 21_017,
    people: [{ userId: member.id, bytes: 21_017 }],
  });
});
