import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { HOUR } from '@/domain/primitives/time';
import { addAccount } from '@/server/accounts/enroll';
import { createInvite } from '@/server/accounts/invites';
import { createAccountLink } from '@/server/accounts/links';
import { createPersonalLinks } from '@/server/accounts/personal-links';
import { createWorkspace } from '@/server/accounts/workspaces';
import { readUser } from '@/server/people/people';
import { PASSWORD } from '../support/api';
import { BEGIN, finish, SampleProvider } from '../support/provider';
import { startWorkspace, TestServer } from '../support/server';

const ME = '{ me { id } }';
const RESET = 'mutation($token: String!) { resetPassword(token: $token, password: "another password") { id } }';
const publicUrl = new URL('http://localhost:1');

async function setUp(settings = {}) {
  const provider = await new SampleProvider().start();
  onTestFinished(() => provider.stop());
  provider.register(publicUrl.origin);
  const options = { providerSettings: provider.settings(settings), publicUrl };
  const { server, owner, general } = await startWorkspace(options);
  const { services } = server.running;
  const { workspace_id: workspaceId } = await readUser(server.db, owner.id);
  const add = async (email: string, more = {}) => {
    const account = { id: randomUUID(), name: 'Sample', email, password_hash: '', role: 'member', ...more };
    return (await services.committer.commit(workspaceId, (commit) => addAccount(commit, account))).result;
  };
  const arrive = (subject: string, links = {}) => provider.signIn(server.stranger(), subject, links);
  return { provider, options, server, services, owner, general, add, arrive };
}

test('an answer works once, for a while, only in the browser that began the visit, and on any process', async () => {
  const { provider, options, server } = await setUp({ domains: ['example.org'] });
  const browser = server.stranger();
  const [mine, other] = [await provider.visit(browser, 'ana'), await provider.visit(browser, 'eve')];
  const asked = new URL((await browser.call(BEGIN, { afresh: true })).url).searchParams;
  expect(Object.fromEntries(asked)).toMatchObject({ code_challenge_method: 'S256', prompt: 'login' });
  expect(asked.get('nonce')).toHaveLength(64);

  await expect(finish(browser, { ...mine, query: other.query })).rejects.toThrow('another browser');
  const swapped = new URLSearchParams(mine.query);
  swapped.set('code', new URLSearchParams(other.query).get('code')!);
  await expect(finish(browser, { ...mine, query: `?${swapped}` })).rejects.toThrow('did not work');
  await expect(provider.signIn(browser, '')).rejects.toThrow('cancelled');
  server.clockOffset = HOUR;
  await expect(finish(browser, mine)).rejects.toThrow('too long');

  const second = await new TestServer(server.location, options).start();
  expect(await finish(second.stranger(), mine)).toMatchObject({ name: 'ana' });
  await expect(finish(second.stranger(), mine)).rejects.toThrow('did not work');
});

test('a verified email hands an account over, and whoever had taken that login keeps no way in', async () => {
  const { provider, server, owner, arrive } = await setUp();
  const squatter = await owner.invite('Ana');
  const token = await squatter.call('mutation { createApiToken(name: "Script") }');
  const reset = await owner.resetToken(squatter.id);
  provider.claims.ana = { email_verified: false };
  await expect(arrive('ana')).rejects.toThrow('no verified email');
  await squatter.call(ME);

  provider.claims.ana = { email: 'Ana@Example.org' };
  const ana = await arrive('ana');
  expect(ana.id).toBe(squatter.id);
  await expect(squatter.call(ME)).rejects.toThrow('Sign in');
  await expect(squatter.again()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  await expect(squatter.call(RESET, { token: reset })).rejects.toMatchObject({ field: 'token' });
  expect((await squatter.post(ME, {}, { authorization: `Bearer ${token}` })).errors).toHaveLength(1);

  // From now on the subject counts, and the email does not.
  provider.claims = { ana: { email: 'renamed@example.org' }, successor: { email: 'ana@example.org' } };
  expect((await arrive('ana')).id).toBe(ana.id);
  await ana.call(ME);
  await expect(arrive('successor')).rejects.toThrow('linked to someone else');
  expect(await owner.call(`mutation { unlinkProvider(userId: "${ana.id}") }`)).toBe(true);
  expect((await arrive('successor')).id).toBe(ana.id);
  const entries = await server.db.selectFrom('audit_entries').select('kind').where('person_id', '=', ana.id).execute();
  expect(entries.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['identityLinked', 'signInFailed', 'identityUnlinked']),
  );
});

test('linking with the password keeps it and the devices, whatever the email', async () => {
  const { provider, server, owner, arrive } = await setUp();
  const [phone, member] = [await owner.again(), await owner.invite('Member')];
  await expect(provider.visit(owner, 'boss', { password: 'wrong' })).rejects.toMatchObject({ field: 'current' });
  const visit = await provider.visit(owner, 'boss', { password: PASSWORD });
  await expect(finish(server.stranger(), visit)).rejects.toThrow('another browser');
  await finish(owner, visit);

  expect((await arrive('boss')).id).toBe(phone.id);
  expect(await phone.call(`{ waysIn(userId: "${phone.id}") { hasPassword linkedAt } }`)).toEqual({
    hasPassword: true,
    linkedAt: expect.any(Number),
  });
  const taking = await provider.visit(member, 'boss', { password: PASSWORD });
  await expect(finish(member, taking)).rejects.toThrow('belongs to another account');
});

test('accounts are made only for a verified email at exactly a listed domain, and closed ones stay closed', async () => {
  const { provider, server, owner, general, add, arrive } = await setUp({ domains: ['example.org'] });
  await add('bot@example.org', { kind: 'bot' });
  await add('kim@strasse.example');
  await add('guest@example.org', { role: 'guest', guest_until: Date.now() - HOUR });
  const refused = {
    'a@sub.example.org': 'No account',
    'a@notexample.org': 'No account',
    'bot@example.org': 'No account',
    'guest@example.org': 'deactivated',
    'kim@straße.example': 'No account',
    '\u212Aim@strasse.example': 'no verified email',
  };
  for (const [email, reason] of Object.entries(refused)) {
    provider.claims.someone = { email };
    await expect(arrive('someone'), email).rejects.toThrow(reason);
  }

  provider.claims.ana = { name: 'everyone' };
  const ana = await arrive('ana');
  expect(await readUser(server.db, ana.id)).toMatchObject({ name: 'ana', role: 'member' });
  await ana.send(general, 'Hello');
  expect(await owner.resetToken(ana.id)).toBeTruthy();
  await expect(server.stranger().signIn('ana@example.org', 'none')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  await owner.call(`mutation { setActive(userId: "${ana.id}", active: false) { id } }`);
  await expect(arrive('ana')).rejects.toThrow('deactivated');
});

test('with passwords off, every link is accepted through the provider, and the operator’s still sets a password', async () => {
  const { provider, server, services, owner, general, add, arrive } = await setUp();
  const member = await owner.invite('Member');
  const [{ token: claim }] = await createPersonalLinks(services, [await add('#imported')], null);
  const [invite, reset] = [await owner.inviteToken(), await owner.resetToken(member.id)];
  services.passwordsOff = true;
  const stranger = server.stranger();
  for (const attempt of [
    () => owner.again(),
    () => stranger.signUp(invite, 'New'),
    () => stranger.call(RESET, { token: reset }),
    () => stranger.call(`mutation { claimAccount(token: "${claim}", login: "new", password: "${PASSWORD}") { id } }`),
    () => owner.call(`mutation { changePassword(current: "${PASSWORD}", password: "${PASSWORD}") }`),
  ])
    await expect(attempt()).rejects.toThrow('turned off');

  provider.claims.invited = { email: owner.email, email_verified: false };
  const invited = await arrive('invited', { invite });
  expect(invited.id).not.toBe(owner.id);
  expect((await arrive('invited', { invite })).id).toBe(invited.id);
  await expect(arrive('late', { invite })).rejects.toThrow('invitation');
  await expect(arrive('invited', { claim })).rejects.toThrow('belongs to another account');
  const imported = await arrive('imported', { claim });
  await imported.send(general, 'Hello');
  expect(await imported.call('{ login }')).toBe('imported@example.org');
  await expect(arrive('late', { claim })).rejects.toMatchObject({ field: 'token' });
  expect((await arrive('other-name', { reset })).id).toBe(member.id);

  const first = await createInvite(services, {
    workspaceId: await createWorkspace(services),
    role: 'owner',
    createdBy: null,
  });
  const founder = await arrive('founder', { invite: first });
  expect((await readUser(server.db, founder.id)).role).toBe('owner');

  provider.condition = 'down';
  const token = await createAccountLink(services, await readUser(server.db, owner.id), 'reset');
  expect(await stranger.call(`{ signInMethods(resetToken: "${token}") { passwords } }`)).toEqual({ passwords: true });
  expect(await stranger.call(RESET, { token })).toEqual({ id: owner.id });
});

test('an account’s second factor is asked for after the provider too', async () => {
  const { provider, server, owner } = await setUp();
  const { workspace_id } = await readUser(server.db, owner.id);
  const factor = { user_id: owner.id, workspace_id, secret: 'JBSWY3DPEHPK3PXP', last_step: 0 };
  await server.db.insertInto('second_factors').values(factor).execute();
  const browser = server.stranger();
  await expect(provider.signIn(browser, 'owner')).rejects.toMatchObject({ code: 'SECOND_FACTOR_REQUIRED' });
  await expect(browser.call(ME)).rejects.toThrow('Sign in');
});

test('a provider that is down or silent stops neither a start nor those who are signed in', async () => {
  const { provider, server, owner, general, arrive } = await setUp({ domains: ['example.org'] });
  const ana = await arrive('ana');
  const halfway = await provider.visit(server.stranger(), 'ben');
  const status = () => owner.call('{ providerStatus { answers redirectUrl domains } }');
  expect(await status()).toEqual({ answers: true, redirectUrl: `${publicUrl}sign-in`, domains: ['example.org'] });

  provider.condition = 'silent';
  await server.stop();
  await server.start();
  const waiting = expect(server.stranger().call(BEGIN)).rejects.toThrow('Sample ID is not answering');
  await expect.poll(() => provider.held).toHaveLength(1);
  await ana.send(general, 'Still here');
  provider.condition = 'down';
  provider.held[0]!.destroy();
  await waiting;
  await expect(finish(server.stranger(), halfway)).rejects.toThrow('not answering');
  expect((await status()).answers).toBe(false);

  provider.condition = 'up';
  expect((await finish(server.stranger(), halfway)).name).toBe('ben');
});
