import { randomUUID } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { addAccount } from '@/server/accounts/enroll';
import { mendFutureDates } from '@/server/operating/future-dates';
import { noLogin, readUser } from '@/server/people/people';
import { PASSWORD, type Api } from '../support/api';
import { waypost } from '../support/processes';
import { startWorkspace } from '../support/server';

const invite = async (caller: Api, terms: string) =>
  (await caller.call(`mutation { createInvite(${terms}) { token } }`)).token;
const setRole = (caller: Api, id: string, role: string) =>
  caller.call(`mutation { setRole(userId: "${id}", role: "${role}") { id } }`);
const setActive = (caller: Api, id: string, active: boolean) =>
  caller.call(`mutation { setActive(userId: "${id}", active: ${active}) { id } }`);
const linksBy = (caller: Api, userIds?: string[]) =>
  caller.call('mutation($userIds: [ID!]) { createPersonalLinks(userIds: $userIds) { name login token } }', { userIds });
const joinedBy = async (caller: Api) =>
  (await caller.channels())
    .filter(({ joined }) => joined)
    .map(({ name }) => name)
    .sort();

async function start() {
  const { server, owner } = await startWorkspace();
  const { workspace_id } = await readUser(server.db, owner.id);
  const addUnclaimed = async (name: string, more = {}) => {
    const id = randomUUID();
    const account = { id, name, email: noLogin(id), password_hash: '', role: 'member' as const, ...more };
    await server.running.services.committer.commit(workspace_id, (commit) => addAccount(commit, account));
    return id;
  };
  const claim = async (token: string, login?: string, password = PASSWORD) => {
    const caller = server.stranger();
    const { id } = await caller.call(
      'mutation($token: String!, $login: String, $password: String!) { claimAccount(token: $token, login: $login, password: $password) { id } }',
      { token, login, password },
    );
    return Object.assign(caller, { id });
  };
  const describe = (token: string) => server.stranger().call(`{ claimLink(token: "${token}") { name login } }`);
  return { server, owner, addUnclaimed, claim, describe };
}

test('a number or a username signs in however it is typed, is changed with the password, and reaches no colleague', async () => {
  const { server, owner } = await start();
  const ana = await server.stranger().signUp(await owner.inviteToken(), 'Ana', '+44 20 7946 0123');
  for (const typed of ['٠٠٤٤٢٠٧٩٤٦٠١٢٣', '442079460123'])
    expect((await server.stranger().signIn(typed)).id).toBe(ana.id);
  await expect(server.stranger().signUp(await owner.inviteToken(), 'Twin', '44 2079460123')).rejects.toMatchObject({
    field: 'email',
  });

  const change = (login: string, current = PASSWORD) =>
    ana.call(`mutation { changeLogin(login: "${login}", current: "${current}") }`);
  await expect(change('Мария', 'a guess')).rejects.toMatchObject({ field: 'current' });
  await expect(change('OWNER@example.org')).rejects.toMatchObject({ field: 'login' });
  expect([await change('Мария'), await change('Мария'), await ana.call('{ login }')]).toEqual(Array(3).fill('мария'));
  expect((await server.stranger().signIn('МАРИЯ')).id).toBe(ana.id);
  await expect(server.stranger().signIn('+442079460123')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(JSON.stringify(await owner.changes())).not.toMatch(/мария|2079460123/);

  for (let probe = 0; probe < 10; probe++) await expect(change(owner.email)).rejects.toMatchObject({ field: 'login' });
  await expect(change(owner.email)).rejects.toMatchObject({ code: 'RATE_LIMITED' });
});

test('a crowd behind one address joins by one link, never beyond its uses, and a repeat spends none', async () => {
  const { server, owner } = await start();
  const terms = 'uses: 60, days: 30, label: " Night  shift ", key: "a sample secret key"';
  const token = await invite(owner, terms);
  expect(await invite(owner, terms)).toBe(token);
  const join = (name: string, password?: string) => server.stranger().signUp(token, name, name, password);
  const [first, doubled] = await Promise.all([join('first'), join('first')]);
  expect([doubled.id, (await join('first')).id]).toEqual([first.id, first.id]);
  await expect(join('first', 'another password')).rejects.toMatchObject({ field: 'email' });
  server.clockOffset = 29 * DAY;
  expect(await owner.call('{ invites { label role uses usesLeft } }')).toEqual([
    { label: 'Night shift', role: 'member', uses: 60, usesLeft: 59 },
  ]);

  // All are held at their commit, as real hashing would hold them, so that they are under way at once.
  const { committer } = server.running.services;
  const commit = committer.commit.bind(committer);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const waiting = vi.spyOn(committer, 'commit').mockImplementation((...input) => held.then(() => commit(...input)));
  const joining = Promise.allSettled(Array.from({ length: 62 }, (_, index) => join(`crew${index}`)));
  await vi.waitFor(() => expect(waiting).toHaveBeenCalledTimes(62), 10_000).finally(release);
  const outcomes = await joining;
  expect(outcomes.flatMap(({ reason }) => reason?.field ?? reason?.code ?? [])).toEqual(Array(3).fill('invite'));
  expect(await owner.call('{ invites { id } }')).toEqual([]);
});

test('an invitation gives only the role and the channels that its maker could, when it is made and when it is used', async () => {
  const { server, owner } = await start();
  const admin = await server.stranger().signUp(await invite(owner, 'role: "admin"'), 'Admin');
  const [deck, bridge] = [await owner.createChannel('deck'), await owner.createChannel('bridge', true)];
  const refused = {
    'role: "owner"': 'role',
    'role: "captain"': 'role',
    'uses: 0': 'uses',
    'uses: 1001': 'uses',
    'days: 91': 'days',
    [`label: "${'x'.repeat(81)}"`]: 'label',
    [`channelIds: ["${bridge}"]`]: 'channelIds',
    'channelIds: ["unknown"]': 'channelIds',
  };
  for (const [terms, field] of Object.entries(refused))
    await expect(invite(admin, terms), terms).rejects.toMatchObject({ field });

  const token = await invite(owner, `uses: 2, channelIds: ["${deck}", "${bridge}"]`);
  expect(await joinedBy(await server.stranger().signUp(token, 'Early'))).toEqual(['bridge', 'deck', 'general']);
  await owner.leave(bridge);
  expect(await joinedBy(await server.stranger().signUp(token, 'Late'))).toEqual(['deck', 'general']);

  await setRole(owner, admin.id, 'owner');
  await invite(admin, 'role: "owner"');
  await invite(admin, 'role: "admin"');
  await setRole(owner, admin.id, 'admin');
  expect(await owner.call('{ invites { role } }')).toEqual([{ role: 'admin' }]);
});

test('an unclaimed account opens only by a personal link, of any printing, once', async () => {
  const { server, owner, addUnclaimed, claim, describe } = await start();
  const [ana, ben] = [await addUnclaimed('Ana', { email: 'ana' }), await addUnclaimed('Ben')];
  await addUnclaimed('Bot', { kind: 'bot' });
  await expect(server.stranger().signIn('ana', '')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  await expect(server.stranger().signUp(await owner.inviteToken(), 'Ana', 'Ana')).rejects.toThrow('personal link');

  const [sheet, reprint] = [await linksBy(owner), await linksBy(owner)];
  expect(sheet).toMatchObject([
    { name: 'Ana', login: 'ana' },
    { name: 'Ben', login: null },
  ]);
  expect(await describe(sheet[0].token)).toEqual({ name: 'Ana', login: 'ana' });
  const claims = await Promise.all([claim(sheet[0].token, 'ignored'), claim(sheet[0].token)]);
  expect(claims.map(({ id }) => id)).toEqual([ana, ana]);
  expect(await joinedBy(await server.stranger().signIn('ana'))).toEqual(['general']);
  expect(
    (await owner.changes()).rows.findLast(({ kind, id }) => kind === 'person' && id === ana).unclaimed,
  ).toBeFalsy();
  for (const { token } of [sheet[0], reprint[0]])
    await expect(claim(token, undefined, 'another password')).rejects.toMatchObject({ field: 'token' });
  expect(await linksBy(owner, [ana])).toEqual([]);

  for (const login of [undefined, 'ANA'])
    await expect(claim(reprint[1].token, login)).rejects.toMatchObject({ field: 'login' });
  await claim(reprint[1].token, '020 7946 0123');
  expect((await server.stranger().signIn('02079460123')).id).toBe(ben);
});

test('a personal link ends when it is revoked, when its maker could not make it, and after 30 days by any clock', async () => {
  const { server, owner, addUnclaimed, describe } = await start();
  const admin = await server.stranger().signUp(await invite(owner, 'role: "admin"'), 'Admin');
  const ana = await addUnclaimed('Ana');
  const [[byAdmin], [byOwner]] = [await linksBy(admin), await linksBy(owner)];
  await setRole(owner, ana, 'owner');
  expect([await describe(byAdmin.token), await linksBy(admin)]).toEqual([null, []]);
  expect(await describe(byOwner.token)).not.toBeNull();
  await owner.call(`mutation { revokePersonalLinks(userId: "${ana}") }`);
  expect(await describe(byOwner.token)).toBeNull();

  server.clockOffset = 50 * DAY;
  const [{ token }] = await linksBy(owner);
  await invite(owner, 'days: 30');
  server.clockOffset = 0;
  await mendFutureDates(server.running.services);
  const alive = async (days: number) => {
    server.clockOffset = days * DAY;
    return [(await describe(token)) !== null, (await owner.call('{ invites { id } }')).length > 0];
  };
  expect([...(await alive(29)), ...(await alive(31))]).toEqual([true, true, false, false]);
});

test('a bot is no admin, neither it nor an unclaimed account has a reset link, and a guest who is let in joins everyone', async () => {
  const { server, owner, addUnclaimed } = await start();
  const [bot, guest] = [await addUnclaimed('Bot', { kind: 'bot' }), await addUnclaimed('Guest', { active: 0 })];
  await expect(setRole(owner, bot, 'admin')).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(owner.resetToken(bot)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(owner.resetToken(guest)).rejects.toThrow('personal link');
  expect(await linksBy(owner)).toEqual([]);
  await setActive(owner, bot, false);
  for (const id of [bot, guest]) await setActive(owner, id, true);
  const members = await server.db.selectFrom('memberships').select('user_id').execute();
  expect(members.map(({ user_id }) => user_id).sort()).toEqual([owner.id, guest].sort());
});

test('commands print a reusable invitation, personal links, and a reset link for a number', async () => {
  const { server, owner, addUnclaimed, claim } = await start();
  const run = async (...args: string[]) => (await waypost(server.location, ...args)).stdout;
  const tokenIn = (line: string) => line.trim().split('/').at(-1)!;
  await owner.createChannel('deck');
  const token = tokenIn(await run('invite', '--uses', '3', '--days', '2', '--label', 'Crew', '--channel', '#Deck'));
  expect(await joinedBy(await server.stranger().signUp(token, 'Ana', '+442079460123'))).toEqual(['deck', 'general']);
  expect(await owner.call('{ invites { label usesLeft } }')).toEqual([{ label: 'Crew', usesLeft: 2 }]);
  expect(await run('reset-password', '0044 20 7946 0123')).toContain('/reset/');
  await expect(run('invite', '--role', 'guest', '--until', '2020-01-01')).rejects.toThrow(/within 10 years/);

  const ben = await addUnclaimed('Ben Okri', { email: 'ben' });
  await addUnclaimed('Cy');
  const line = await run('personal-links', 'ben okri');
  expect(line).toMatch(/^Ben Okri\tben\tFrom a roster\thttp:\S+\/claim\/\S+\n$/);
  expect((await claim(tokenIn(line))).id).toBe(ben);
});
