import { expect, test } from 'vitest';
import { makePass, NEWCOMER_COOKIE, PASS_COOKIE, PASS_HEADER } from '@/domain/parcels/pass';
import { MINUTE } from '@/domain/primitives/time';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { PASSWORD, type Api } from '../support/api';
import { setUpSecondFactor } from '../support/authenticator';
import { newDeviceKey } from '../support/parcels';
import { startWorkspace } from '../support/server';

const ME = '{ me { id } }';
const LOCK =
  'mutation($accountId: ID!, $publicKey: String!) { lockSignIn(accountId: $accountId, publicKey: $publicKey) }';
const SIGN_IN = 'mutation($email: String!, $password: String!) { signIn(email: $email, password: $password) { id } }';
const END_FORMER = 'mutation($keyId: ID!) { endFormerSignIn(keyId: $keyId) }';

async function setUp() {
  const { server, owner } = await startWorkspace();
  /** The value of the root field or the error's code, and the cookie that the answer sets. */
  async function ask(headers: object, query = ME, variables = {}) {
    const answer = await server.stranger().post(query, variables, headers);
    const value = answer.errors?.[0].extensions.code ?? Object.values(answer.data)[0];
    return { value: value.id ?? value, cookie: answer.headers.get('set-cookie')?.split(';')[0] };
  }
  async function lock(api: Api) {
    const { signer, publicKey } = await newDeviceKey();
    await ask({ cookie: api.cookie }, LOCK, { accountId: api.id, publicKey });
    return { signer, publicKey, cookie: `${PASS_COOKIE}=${await makePass(signer, Date.now())}` };
  }
  return { server, owner, member: await owner.invite('Member'), ask, lock };
}

test('G16: a locked sign-in takes only fresh passes of its key, until it is unlocked', async () => {
  const { owner, member, ask, lock } = await setUp();
  const { signer, publicKey, cookie } = await lock(member);
  expect((await ask({ cookie: member.cookie })).value).toBe('UNAUTHENTICATED');
  expect(await ask({ cookie: `${owner.cookie}; ${cookie}` })).toEqual({ value: member.id });
  // Its answer was lost, so the browser still has the cookie.
  const repeat = await ask({ cookie: member.cookie }, LOCK, { accountId: member.id, publicKey });
  expect(repeat).toEqual({ value: true, cookie: 'waypost_session=' });
  for (const other of [(await newDeviceKey()).publicKey, 'no key'])
    expect((await ask({ cookie: owner.cookie }, LOCK, { accountId: member.id, publicKey: other })).value).toBe(
      'UNAUTHENTICATED',
    );

  const bad = [
    await makePass(signer, Date.now() - 11 * MINUTE),
    await makePass(signer, Date.now() + 11 * MINUTE),
    await makePass({ ...(await newDeviceKey()).signer, keyId: signer.keyId }, Date.now()),
    'no pass',
  ];
  for (const pass of bad)
    expect((await ask({ cookie: `${owner.cookie}; ${cookie}`, [PASS_HEADER]: pass })).value).toBe('UNAUTHENTICATED');

  const unlocked = await ask({ cookie }, 'mutation { unlockSignIn }');
  expect((await ask({ cookie: unlocked.cookie })).value).toBe(member.id);
  // A crash has undone the turning off.
  await ask({ cookie: `${unlocked.cookie}; ${cookie}` }, LOCK, { accountId: member.id, publicKey });
  expect((await ask({ cookie: unlocked.cookie })).value).toBe('UNAUTHENTICATED');
  expect((await ask({ cookie })).value).toBe(member.id);
});

test('G9, G16: a newcomer gets no cookie, and nobody’s sign-in ends or is revoked for another’s', async () => {
  const { owner, member, ask, lock } = await setUp();
  const elsewhere = await member.again();
  const [open, former] = [await lock(owner), await lock(member)];
  const { signer, publicKey } = await newDeviceKey();
  const credentials = { email: member.email, password: PASSWORD };
  expect(await ask({ cookie: `${open.cookie}; ${NEWCOMER_COOKIE}=${publicKey}` }, SIGN_IN, credentials)).toEqual({
    value: member.id,
  });
  const newcomer = { cookie: open.cookie, [PASS_HEADER]: await makePass(signer, Date.now()) };
  expect((await ask(newcomer)).value).toBe(member.id);

  for (const { keyId } of [open.signer, former.signer])
    expect((await ask(newcomer, END_FORMER, { keyId })).value).toBe(false);
  expect((await ask({ cookie: open.cookie })).value).toBe(owner.id);
  expect((await ask({ cookie: former.cookie })).value).toBe('UNAUTHENTICATED');

  await elsewhere.signOutOtherDevices();
  expect(await elsewhere.call(END_FORMER, { keyId: signer.keyId })).toBe(true);
  const snapshotAs = ({ id }: Api) =>
    ask(newcomer, 'query($from: SyncOrigin!) { snapshot(from: $from) { __typename } }', {
      from: { accountId: id, protocol: PROTOCOL_VERSION },
    });
  expect((await snapshotAs(member)).value).toBe('ACCESS_REVOKED');
  expect((await snapshotAs(owner)).value).toBe('UNAUTHENTICATED');
});

test('G16: a second step gives no cookie either, and its repeat gives the same sign-in another key', async () => {
  const { owner, ask } = await setUp();
  const [code] = (await setUpSecondFactor(owner)).recoveryCodes;
  const challenge = await ask({}, SIGN_IN, { email: owner.email, password: PASSWORD });
  const [lost, kept] = [await newDeviceKey(), await newDeviceKey()];
  for (const { publicKey } of [lost, kept]) {
    const cookie = `${challenge.cookie}; ${NEWCOMER_COOKIE}=${publicKey}`;
    const finished = await ask({ cookie }, `mutation { finishSignIn(code: "${code}") { user { id } } }`);
    expect(finished).toEqual({ value: { user: { id: owner.id } }, cookie: 'waypost_challenge=' });
  }
  const holderOf = async ({ signer }) => (await ask({ [PASS_HEADER]: await makePass(signer, Date.now()) })).value;
  expect([await holderOf(lost), await holderOf(kept)]).toEqual(['UNAUTHENTICATED', owner.id]);
});
