import { expect, test, vi } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { findUsersByEmail } from '@/server/accounts/emails';
import { findSession, noteUse } from '@/server/accounts/sessions';
import { cleanUp } from '@/server/operating/clean-up';
import { PASSWORD, type Api } from '../support/api';
import { startWorkspace, TestServer } from '../support/server';
import { newLocation } from '../support/storage';

test('the first link makes the owner, works once, and is not printed again', async () => {
  const server = await new TestServer(await newLocation()).start();
  const earlier = server.running.ownerInvite!;
  await server.stop();
  const later = (await server.start()).running.ownerInvite!;

  const owner = await server.stranger().signUp(earlier, 'Owner');
  expect(await owner.channels()).toMatchObject([{ name: 'general', joined: true }]);
  for (const token of [earlier, later]) {
    await expect(server.stranger().signUp(token, 'Second')).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'invite',
    });
  }
  await server.stop();
  expect((await server.start()).running.ownerInvite).toBeNull();
});

test('an invitation admits one of two who race for it, and expires', async () => {
  const { server, owner } = await startWorkspace();
  const [raced, kept] = [await owner.inviteToken(), await owner.inviteToken()];
  const outcomes = await Promise.allSettled(['One', 'Two'].map((name) => server.stranger().signUp(raced, name)));
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  server.clockOffset = 8 * DAY;
  await expect(server.stranger().signUp(kept, 'Late')).rejects.toMatchObject({ field: 'invite' });
});

test('invalid input names its field and leaves the invitation usable', async () => {
  const { server, owner } = await startWorkspace();
  const token = await owner.inviteToken();
  const cases = {
    name: [' \u202E', 'a@example.org'],
    email: ['New', 'no body'],
    password: ['New', 'a@example.org', 'short'],
  };
  for (const [field, [name, email, password]] of Object.entries(cases)) {
    await expect(server.stranger().signUp(token, name!, email, password)).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      field,
    });
  }
  await expect(server.stranger().signUp(token, 'New', 'OWNER@example.org')).rejects.toMatchObject({ field: 'email' });
  await server.stranger().signUp(token, 'New');
});

test('emails and names are taken in their clean form', async () => {
  const { server, owner } = await startWorkspace();
  await server.stranger().signUp(await owner.inviteToken(), ' Cafe\u0301\0  \u202Ecrew\uD800', 'Crew@Example.org ');
  const crew = await server.stranger().signIn(' CREW@example.org');
  expect(await crew.call('{ me { name } }')).toEqual({ name: 'Café crew\uFFFD' });
});

test('the cookie is HttpOnly and SameSite, is stored hashed, and ends at sign-out', async () => {
  const { server, owner } = await startWorkspace();
  const { headers } = await owner.post(`mutation { signIn(email: "${owner.email}", password: "${PASSWORD}") { id } }`);
  expect(headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  const { cookie } = owner;
  expect(JSON.stringify(await server.db.selectFrom('sessions').selectAll().execute())).not.toContain(
    cookie.split('=')[1],
  );

  expect(await owner.call('mutation { signOut(accountId: "another") }')).toBe(false);
  expect(await owner.call('mutation { signOut }')).toBe(true);
  await expect(Object.assign(owner, { cookie }).channels()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('a sign-in lasts while it is used, and ends after 90 days without', async () => {
  const { server, owner } = await startWorkspace();
  for (const days of [80, 160]) {
    server.clockOffset = days * DAY;
    expect(await owner.channels()).toHaveLength(1);
  }
  server.clockOffset = 251 * DAY;
  await expect(owner.channels()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('guessing a password is cut off with 429, also in parallel, and other accounts still sign in', async () => {
  const { server, owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const guess = () =>
    server.stranger().post(`mutation { signIn(email: "${owner.email}", password: "a guess") { id } }`);
  const answers = await Promise.all(Array.from({ length: 12 }, guess));
  const limited = answers.filter(({ status }) => status === 429);
  expect(limited.map(({ errors }) => errors[0].extensions.code)).toEqual(['RATE_LIMITED', 'RATE_LIMITED']);
  expect(Number(limited[0].headers.get('retry-after'))).toBeGreaterThan(60);
  await member.again();
});

test('a request writes its use of a sign-in once', async () => {
  const { server, owner } = await startWorkspace();
  const { services } = server.running;
  server.clockOffset = DAY;
  const session = (await findSession(services, owner.cookie.split('=')[1]!))!;
  expect([await noteUse(services, session), await noteUse(services, session)]).toEqual([true, false]);
});

const reset = (caller: Api, token: string, password: string) =>
  caller.call(
    'mutation($token: String!, $password: String!) { resetPassword(token: $token, password: $password) { id } }',
    {
      token,
      password,
    },
  );

test('G9: a deactivated account’s device is told so, also when its sign-in had expired and its cookie is gone', async () => {
  const { server, owner } = await startWorkspace();
  const { id } = await owner.invite('Member');
  const expired = Object.assign(server.stranger(), { id });
  await expect(expired.changes()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  await owner.call(`mutation { setActive(userId: "${id}", active: false) { id } }`);
  await expect(expired.changes()).rejects.toMatchObject({ code: 'ACCESS_REVOKED' });
  await expect(expired.changes(0, { accountId: 'unknown\0' })).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('G9: a lost device that stays off for a year is still told that it was signed out', async () => {
  const { server, owner } = await startWorkspace();
  const lost = Object.assign(server.stranger(), { id: owner.id });
  const { headers } = await lost.post(`mutation { signIn(email: "${owner.email}", password: "${PASSWORD}") { id } }`);
  await owner.signOutOtherDevices();
  server.clockOffset = 365 * DAY;
  await cleanUp(server.running.services, 365 * DAY);
  await expect(lost.changes()).rejects.toMatchObject({ code: 'ACCESS_REVOKED' });
  expect(Number(/Max-Age=(\d+)/.exec(headers.get('set-cookie')!)![1]) * 1000).toBeGreaterThan(365 * DAY);
});

test('a sign-up that is repeated after a lost answer signs in, and a used invitation is no way to guess', async () => {
  const { server, owner } = await startWorkspace();
  const token = await owner.inviteToken();
  const { id, email } = await server.stranger().signUp(token, 'New');
  expect(await (await server.stranger().signUp(token, 'New')).call('{ me { id } }')).toEqual({ id });

  for (let guess = 0; guess < 5; guess++) {
    await expect(server.stranger().signUp(token, 'New', email, 'a wrong guess')).rejects.toMatchObject({
      field: 'invite',
    });
    await expect(server.stranger().signIn(email, 'a wrong guess')).rejects.toMatchObject({ field: 'password' });
  }
  await expect(server.stranger().signUp(token, 'New')).rejects.toMatchObject({ code: 'RATE_LIMITED' });
});

test('a reset link names its account until it is used, and then only repeats the same reset', async () => {
  const { server, owner } = await startWorkspace();
  const { id, email } = await owner.invite('Member');
  const token = await owner.resetToken(id);
  await reset(server.stranger(), token, 'a new password');
  const again = server.stranger();
  await reset(again, token, 'a new password');
  expect(await again.call('{ devices { current } }')).toEqual([{ current: true }]);
  await expect(reset(server.stranger(), token, 'a third password')).rejects.toMatchObject({ field: 'token' });

  const describe = (token: string) =>
    server.stranger().call(`{ resetLink(token: "${token}") { accountId name email } }`);
  expect(await describe(token)).toBeNull();
  expect(await describe(await owner.resetToken(id))).toEqual({ accountId: id, name: 'Member', email });
});

test('a reset link sets the password of one of two who race for it', async () => {
  const { server, owner } = await startWorkspace();
  const token = await owner.resetToken((await owner.invite('Member')).id);
  const outcomes = await Promise.allSettled(
    ['password one', 'password two'].map((password) => reset(server.stranger(), token, password)),
  );
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('a reset does not tell the device that makes it that it was signed out from elsewhere', async () => {
  const { server, owner } = await startWorkspace();
  const member = await owner.invite('Member');
  const { services } = server.running;
  const token = member.cookie.split('=')[1]!;
  const seenAsItEnds: Promise<unknown>[] = [];
  vi.spyOn(services.hub, 'endSession').mockImplementation(() => void seenAsItEnds.push(findSession(services, token)));
  await reset(member, await owner.resetToken(member.id), 'a new password');
  expect(await Promise.all(seenAsItEnds)).toEqual([undefined]);
});

test('a reset clears the limit on wrong passwords', async () => {
  const { server, owner } = await startWorkspace();
  const { id, email } = await owner.invite('Member');
  await Promise.allSettled(Array.from({ length: 10 }, () => server.stranger().signIn(email, 'a guess')));
  await expect(server.stranger().signIn(email)).rejects.toMatchObject({ code: 'RATE_LIMITED' });
  await reset(server.stranger(), await owner.resetToken(id), 'a new password');
  await server.stranger().signIn(email, 'a new password');
});

test.each([
  ['crew@bücher.example', 'crew@xn--bcher-kva.example'],
  ['crew@xn--bcher-kva.example', 'Crew@BÜCHER.example'],
  ['crew@ｅｘａｍｐｌｅ.org', 'crew@example.org'],
  ['crew@strasse.example', 'crew@straße.example'],
])('an account stored as %s is found as %s, and cannot be made twice', async (stored, typed) => {
  const { server, owner } = await startWorkspace();
  const { id } = await owner.invite('Member');
  await server.db.updateTable('users').set({ email: stored }).where('id', '=', id).execute();
  expect((await server.stranger().signIn(typed)).id).toBe(id);
  expect(await findUsersByEmail(server.db, typed)).toMatchObject([{ id }]);
  await expect(server.stranger().signUp(await owner.inviteToken(), 'Twin', typed)).rejects.toMatchObject({
    field: 'email',
  });
});

test('a domain is stored in one form, and two accounts that an earlier release stored in both can both sign in', async () => {
  const { server, owner } = await startWorkspace();
  const first = await server.stranger().signUp(await owner.inviteToken(), 'First', 'crew@bücher.example');
  expect(await findUsersByEmail(server.db, first.email)).toMatchObject([{ email: 'crew@xn--bcher-kva.example' }]);

  const second = await server.stranger().signUp(await owner.inviteToken(), 'Second', undefined, 'another password');
  await server.db.updateTable('users').set({ email: 'crew@bücher.example' }).where('id', '=', second.id).execute();
  expect((await server.stranger().signIn('crew@xn--bcher-kva.example')).id).toBe(first.id);
  expect((await server.stranger().signIn('crew@xn--bcher-kva.example', 'another password')).id).toBe(second.id);
});

test('a name that is invisible, or a person’s that reads as “everyone”, is refused at every entrance', async () => {
  const { server, owner } = await startWorkspace();
  const token = await owner.inviteToken();
  const refused = { code: 'BAD_USER_INPUT', field: 'name' };
  for (const name of ['\u200B', '\u3164', 'Everyone']) {
    await expect(server.stranger().signUp(token, name, 'new@example.org')).rejects.toMatchObject(refused);
    expect(await owner.act({ kind: 'setName', name })).toMatchObject({ outcome: 'REFUSED', error: refused });
  }
  await expect(owner.createChannel('\u3164')).rejects.toMatchObject(refused);
  await expect(owner.call('mutation { createApiToken(name: "\u200B") }')).rejects.toMatchObject(refused);
  const channelId = await owner.createChannel('everyone');
  expect(await owner.act({ kind: 'renameChannel', channelId, value: '\u200B', base: null })).toMatchObject({
    outcome: 'REFUSED',
  });
});
