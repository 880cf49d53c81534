import { expect, test } from 'vitest';
import { DAY } from '@/domain/time';
import { findSession, noteUse } from '@/server/accounts/sessions';
import { PASSWORD } from '../support/api';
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
    email: ['New', 'nobody'],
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
