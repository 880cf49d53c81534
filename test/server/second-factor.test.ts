import { expect, test } from 'vitest';
import { DAY, MINUTE } from '@/domain/primitives/time';
import { PASSWORD, type Api } from '../support/api';
import { codeAt, setUpSecondFactor, STEP } from '../support/authenticator';
import { through, waypost } from '../support/processes';
import { startWorkspace, TestServer } from '../support/server';

const CHALLENGED = { code: 'SECOND_FACTOR_REQUIRED' };
const ENDED = 'Start again';

const finish = (browser: Api, code: string) =>
  browser.call('mutation($code: String!) { finishSignIn(code: $code) { user { id } recoveryCodes } }', { code });
const me = (browser: Api) => browser.call('{ me { id } }');
const setRequired = (account: Api, on = true) => account.call(`mutation { setRequiresSecondFactor(on: ${on}) }`);

/** An owner with a second factor, on a clock that stands still. */
async function setUp(options = {}) {
  const { server, owner } = await startWorkspace(options);
  server.clockHeldAt = Date.now();
  const { now } = server.running.services;
  const { key, recoveryCodes } = await setUpSecondFactor(owner, now());
  server.clockOffset += 3 * STEP;
  const challenged = async (email = owner.email) => {
    const browser = server.stranger();
    await expect(browser.signIn(email)).rejects.toMatchObject(CHALLENGED);
    return browser;
  };
  const code = (drift = 0, of = key) => codeAt(of, now() + drift * STEP);
  const logged = (kind: string) => server.db.selectFrom('audit_entries').selectAll().where('kind', '=', kind).execute();
  return { server, owner, recoveryCodes, challenged, code, logged };
}

test('a code works once, within a step either way and in any digits, and so does a recovery code', async () => {
  const { server, owner, recoveryCodes, challenged, code, logged } = await setUp();
  const browser = await challenged();
  await expect(me(browser)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  for (const drift of [-2, 2]) await expect(finish(browser, code(drift))).rejects.toThrow('not right');
  await expect(finish(browser, '12345')).rejects.toThrow('6 digits');
  const arabic = code(-1).replace(/\d/g, (digit) => `${'٠١٢٣٤٥٦٧٨٩'[digit]} `);
  await finish(browser, `\u200f${arabic}`);
  expect(await me(browser)).toEqual({ id: owner.id });
  await expect(finish(await challenged(), code(-1))).rejects.toThrow('has been used');

  // Only PostgreSQL can have a second server.
  const second = server.location.databaseUrl
    ? await new TestServer(server.location, { now: server.running.services.now }).start()
    : server;
  for (const once of [code(1), recoveryCodes[0]!]) {
    const rivals = [await challenged(), through(second, await challenged())];
    const outcomes = await Promise.allSettled(rivals.map((rival) => finish(rival, once)));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  }
  expect(await owner.call('{ secondFactor { recoveryCodesLeft } }')).toEqual({ recoveryCodesLeft: 9 });
  const stored = JSON.stringify(await server.db.selectFrom('recovery_codes').selectAll().execute());
  for (const form of [recoveryCodes[1]!, recoveryCodes[1]!.replaceAll('-', '')]) expect(stored).not.toContain(form);
  const ways = (await logged('signedIn')).map(({ details }) => JSON.parse(details).secondFactor);
  expect(ways.sort()).toEqual(['code', 'code', 'recoveryCode', undefined]);
  expect(await logged('signInFailed')).toHaveLength(5);
});

test('a lost answer can be asked for again by that browser alone, until its sign-in or its time ends', async () => {
  const { server, owner, recoveryCodes, challenged, code } = await setUp();
  const browser = await challenged();
  const [first, late] = [through(server, browser), through(server, browser)];
  await finish(first, recoveryCodes[0]!);
  // The page was reloaded meanwhile.
  await expect(browser.signIn(owner.email)).rejects.toMatchObject(CHALLENGED);
  await expect(finish(browser, code(5))).rejects.toThrow('not right');
  await finish(browser, recoveryCodes[0]!);
  expect(browser.cookie).toBe(first.cookie);
  expect(await owner.call('{ devices { id } }')).toHaveLength(2);
  await owner.signOutOtherDevices();
  await expect(finish(late, recoveryCodes[0]!)).rejects.toThrow(ENDED);

  const slow = await challenged();
  server.clockOffset += 15 * MINUTE;
  await expect(finish(slow, code())).rejects.toThrow(ENDED);
  const outdated = await challenged();
  await owner.call(`mutation { changePassword(current: "${PASSWORD}", password: "${PASSWORD}") }`);
  await expect(finish(outdated, code())).rejects.toThrow(ENDED);
});

test('guesses are limited for the account and for the day, and recovery codes apart from them', async () => {
  const { server, owner, recoveryCodes, challenged, code } = await setUp({ trustedProxies: ['127.0.0.1'] });
  for (let round = 0; round < 3; round++) {
    const browser = await challenged();
    const guesses = Array.from({ length: 12 }, (_, index) =>
      browser.post(
        `mutation { finishSignIn(code: "${code(9)}") { recoveryCodes } }`,
        {},
        { 'x-forwarded-for': `192.0.2.${index}` },
      ),
    );
    const checked = (await Promise.all(guesses)).filter(({ errors }) => errors[0].extensions.code !== 'RATE_LIMITED');
    expect(checked).toHaveLength(10);
    server.clockOffset += 15 * MINUTE;
  }
  const browser = await challenged();
  await expect(finish(browser, code())).rejects.toMatchObject({ code: 'RATE_LIMITED' });
  await expect(owner.call(`mutation { turnOffSecondFactor(code: "${code()}") }`)).rejects.toThrow(/minutes/);
  await finish(browser, recoveryCodes[0]!);
  server.clockOffset += DAY;
  await finish(await challenged(), code());
});

test('no way in passes a second factor by, or the duty to set one up, and what is signed in goes on', async () => {
  const { server, owner, challenged, code } = await setUp();
  const member = await owner.invite('Member');
  const headers = { authorization: `Bearer ${await member.call('mutation { createApiToken(name: "Sample") }')}` };
  await expect(setRequired(member)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await owner.call(`mutation { setRole(userId: "${member.id}", role: "owner") { id } }`);
  await expect(setRequired(member)).rejects.toThrow('your own second factor');
  await setRequired(owner);
  expect(await owner.call('{ secondFactorCoverage { people without } }')).toEqual({ people: 2, without: 1 });
  await member.send(await member.general(), 'Still here');
  expect((await server.stranger().post('{ me { id } }', {}, headers)).data.me.id).toBe(member.id);
  const byToken = await server.stranger().post('mutation { setRequiresSecondFactor(on: false) }', {}, headers);
  expect(byToken.errors[0].extensions.code).toBe('FORBIDDEN');
  await expect(owner.call(`mutation { turnOffSecondFactor(code: "${code()}") }`)).rejects.toThrow('requires');

  const [newcomer, invite] = [server.stranger(), await owner.inviteToken()];
  await expect(newcomer.signUp(invite, 'New')).rejects.toMatchObject(CHALLENGED);
  const rival = await challenged('new@example.org');
  const keyOf = async (browser: Api) => (await browser.call('{ secondStep { newKey { key } } }')).newKey.key;
  const [key, rivalKey] = [await keyOf(newcomer), await keyOf(rival)];
  await expect(finish(newcomer, code(5, key))).rejects.toThrow('not right');
  await finish(through(server, newcomer), code(0, key));
  const { user, recoveryCodes } = await finish(newcomer, code(0, key));
  await expect(finish(rival, code(0, rivalKey))).rejects.toThrow(ENDED);

  await setRequired(owner, false);
  await expect(server.stranger().signUp(invite, 'New')).rejects.toMatchObject(CHALLENGED);
  const reset = `mutation { resetPassword(token: "${await owner.resetToken(user.id)}", password: "another password") { id } }`;
  const [holder, repeater] = [server.stranger(), server.stranger()];
  for (const browser of [holder, repeater]) await expect(browser.call(reset)).rejects.toMatchObject(CHALLENGED);
  expect(await holder.call('{ secondStep { newKey { key } } }')).toEqual({ newKey: null });
  expect(await finish(holder, recoveryCodes[0])).toEqual({ user, recoveryCodes: null });
  await owner.call(`mutation { setActive(userId: "${user.id}", active: false) { id } }`);
  await expect(finish(repeater, recoveryCodes[1])).rejects.toThrow(ENDED);
});

test('changing a second factor takes the password and a code, and a manager or the operator can remove it', async () => {
  const { server, owner, recoveryCodes, challenged, code, logged } = await setUp();
  const begin = (current: string, given: string) =>
    owner.call(`mutation { beginSecondFactor(current: "${current}", code: "${given}") { key } }`);
  await expect(begin('wrong', code())).rejects.toMatchObject({ field: 'current' });
  await expect(begin(PASSWORD, code(5))).rejects.toMatchObject({ field: 'code' });
  for (const field of ['renewRecoveryCodes', 'turnOffSecondFactor'])
    await expect(owner.call(`mutation { ${field}(code: "${code(5)}") }`)).rejects.toThrow('not right');
  const renewed = await owner.call(`mutation { renewRecoveryCodes(code: "${code()}") }`);
  await expect(begin(PASSWORD, recoveryCodes[0]!)).rejects.toThrow('not right');
  const { key } = await begin(PASSWORD, renewed[0]);
  await owner.call(`mutation { confirmSecondFactor(code: "${code(0, key)}") }`);
  await expect(finish(await challenged(), code(1))).rejects.toThrow('not right');
  await owner.call(`mutation { turnOffSecondFactor(code: "${code(1, key)}") }`);
  await owner.again();

  const member = await owner.invite('Member');
  const { now } = server.running.services;
  await setUpSecondFactor(member, now());
  expect(await owner.call(`mutation { resetSecondFactor(userId: "${member.id}") }`)).toBe(true);
  await member.again();
  await setUpSecondFactor(owner, now());
  await expect(owner.call(`mutation { resetSecondFactor(userId: "${owner.id}") }`)).rejects.toMatchObject({
    code: 'FORBIDDEN',
  });
  expect((await waypost(server.location, 'reset-second-factor', owner.email)).stdout).toContain('Removed');
  await server.db
    .updateTable('users')
    .set({ email: `#${member.id}` })
    .where('id', '=', member.id)
    .execute();
  expect((await waypost(server.location, 'reset-second-factor', `#${member.id}`)).stdout).toContain('no second factor');
  await owner.again();
  expect((await logged('secondFactorOff')).map(({ actor_id }) => actor_id).sort()).toEqual(
    [owner.id, owner.id, null].sort(),
  );
});
