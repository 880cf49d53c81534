import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import type { DataLocation } from '@/server/db/open';
import { Api, operation, PASSWORD, sendAction, sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { isChunk } from '../support/fault-proxy';
import { listen } from '../support/live';
import { PostgresServer, queryPostgres } from '../support/postgres';
import { startProcess, through, waypost } from '../support/processes';
import { MockPushService } from '../support/push-service';
import { newLocation, temporaryFolder } from '../support/storage';

const MIB = 1024 ** 2;

/** Two processes that start together on an empty database. The owner talks to the first and the member to the second. */
async function setUp(given?: DataLocation, env = {}) {
  const location = given ?? (await newLocation());
  const [first, second] = await Promise.all([startProcess(location, env), startProcess(location, env)]);
  const owner = await new Api(first.url).signUp(second.ownerInvite, 'Owner');
  const member = through(second, await owner.invite('Member'));
  // Like a load balancer, it sends a device to the first for as long as that lives.
  const balancer = { running: { port: first.port } };
  const failOver = async () => {
    await first.kill();
    balancer.running.port = second.port;
  };
  return { location, first, second, owner, member, balancer, failOver, general: await owner.general() };
}

/** Makes writes that meet the lock wait inside their transactions. */
async function holdLock({ databaseUrl }: DataLocation, statement: string) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query(`begin; ${statement}`);
  const waiting = "select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  return {
    reached: () => expect.poll(() => queryPostgres(databaseUrl!, waiting)).not.toEqual([]),
    release: () => client.query('rollback'),
  };
}

test('G2, G3: writers on two processes keep one order, and readers on both miss nothing', async () => {
  const { location, first, second, owner, member, general } = await setUp();
  expect(await queryPostgres(location.databaseUrl!, 'select id from workspaces')).toHaveLength(1);
  const readers = [await listen(first, member), await listen(second, owner)];
  const write = async (account: Api, writer: number) => {
    for (let round = 0; round < 15; round++) {
      const batch = [1, 2].map((step) => operation(sendAction(general, `${writer}:${round * 2 + step}`)));
      // A retry may reach one process while the other is still at the first try.
      await Promise.all([first, second].map((server) => through(server, account).apply(batch)));
    }
  };
  await Promise.all([owner, member, owner, member].map(write));

  const messages = await member.messages(general);
  const texts = messages.map(({ text }) => text);
  expect(messages.map(({ position }) => position)).toEqual(Array.from({ length: 120 }, (_, index) => index + 1));
  for (const writer of [0, 1, 2, 3])
    expect(texts.filter((text) => text.startsWith(`${writer}:`))).toEqual(
      Array.from({ length: 30 }, (_, index) => `${writer}:${index + 1}`),
    );
  for (const reader of readers) {
    await expect.poll(reader.texts).toEqual(texts);
    const pages = reader.pages();
    expect(pages.slice(1).map(({ previous }) => previous)).toEqual(pages.slice(0, -1).map(({ cursor }) => cursor));
  }
});

test('typing, presence, sign-outs and limits on guessing hold across processes, and a push is sent once', async () => {
  const push = await new MockPushService().start();
  onTestFinished(() => push.stop());
  const { first, second, owner, member, general } = await setUp(undefined, { PUSH_ORIGINS: push.origin });
  const [owners, members] = [await listen(first, owner), await listen(second, member)];
  await expect.poll(() => [owners.isConnected(member.id), members.isConnected(owner.id)]).toEqual([true, true]);
  await member.call(`mutation { signalTyping(from: { accountId: "${member.id}" }, channelId: "${general}") }`);
  await expect
    .poll(() => owners.events.flatMap(({ typing }) => typing ?? []))
    .toEqual([{ channelId: general, userId: member.id }]);

  const subscription = { endpoint: push.subscription.endpoint, ...push.subscription.keys, timeZone: 'UTC' };
  await member.call('mutation($subscription: PushSubscription) { setPushSubscription(subscription: $subscription) }', {
    subscription,
  });
  for (const [index, server] of [first, second].entries()) {
    await through(server, owner).send(general, `Rings ${index}`);
    await expect.poll(() => push.notices.length).toBeGreaterThan(index);
  }

  await through(first, member).call('mutation { signOut }');
  await expect.poll(() => [members.hasEnded, owners.isConnected(member.id)]).toEqual([true, false]);

  const guess = (server, password: string) =>
    new Api(server.url).signIn(owner.email, password).catch(({ code }) => code);
  const guesses = await Promise.all(
    Array.from({ length: 10 }, (_, index) => guess(index % 2 ? first : second, 'a wrong guess')),
  );
  expect(new Set(guesses)).toEqual(new Set(['UNAUTHENTICATED']));
  expect([await guess(first, PASSWORD), await guess(second, PASSWORD)]).toEqual(['RATE_LIMITED', 'RATE_LIMITED']);
  expect(push.notices.map(({ body }) => body)).toEqual(['Rings 0', 'Rings 1']);
});

test('G2: when a process is killed in the middle of a batch, the device finishes on the other', async () => {
  const { location, owner, member, general, balancer, failOver } = await setUp();
  const device = await openDevice(balancer, owner);
  await device.goOffline();
  const texts = Array.from({ length: 20 }, (_, index) => `Message ${index}`);
  for (const text of texts) await device.tab.send(general, text);
  // Results are recorded last, so the messages are written by then.
  const lock = await holdLock(location, 'lock table operations in share mode');
  await device.goOnline();
  await lock.reached();
  await failOver();
  await lock.release();

  await device.tab.drained();
  expect(await member.texts(general)).toEqual(texts);
});

test('G8: when a process is killed in the middle of an upload, the device resumes on the other', async () => {
  const { owner, member, general, balancer, failOver } = await setUp();
  const { link, tab } = await openDevice(balancer, owner);
  const bytes = randomBytes(8 * MIB);
  const held = link.hold(isChunk, 'after', 1);
  link.on(isChunk, {}, 2);
  await tab.sendFile(general, bytes);
  await held.reached;
  await failOver();
  const sentBefore = link.uploadedBytes();
  held.release();

  await expect.poll(() => member.fileHashes(general), { interval: 100 }).toEqual([sha256(bytes)]);
  expect(link.uploadedBytes() - sentBefore).toBeLessThan(bytes.length);
});

test('G8: an upload that hangs on one process is taken over through the other', async () => {
  const { location, first, second, owner, general } = await setUp();
  const address = (await owner.request('/uploads', { method: 'POST', headers: { 'upload-length': '10' } })).headers.get(
    'location',
  )!;
  const id = address.split('/').at(-1)!;
  const headers = { 'content-type': 'application/offset+octet-stream', 'tus-resumable': '1.0.0', cookie: owner.cookie };
  const hanging = request(first.url() + address, {
    method: 'PATCH',
    headers: { ...headers, 'upload-offset': 0, 'content-length': 10 },
  });
  onTestFinished(() => void hanging.destroy());
  const ended = new Promise((resolve) => hanging.on('error', resolve).on('response', resolve));
  hanging.write('01234');
  await expect.poll(() => statSync(join(location.dataDir, 'uploads', id)).size).toBe(5);

  const elsewhere = through(second, owner);
  expect((await elsewhere.request(address, { method: 'HEAD' })).headers.get('upload-offset')).toBe('5');
  // Had the first request kept its hold, this would land in the file.
  hanging.end('xxxxx');
  await ended;
  await elsewhere.request(address, { method: 'PATCH', headers: { ...headers, 'upload-offset': '5' }, body: '56789' });
  await owner.send(general, '', { attachmentIds: [id] });
  expect(await owner.fileHashes(general)).toEqual([sha256(Buffer.from('0123456789'))]);
});

test('a workspace does not wait for another’s counter, however many of that one’s writers do', async () => {
  const { location, first, owner, general } = await setUp();
  const lock = await holdLock(location, 'select id from workspaces for no key update');
  const stuck = Promise.all(Array.from({ length: 30 }, (_, index) => owner.send(general, `Stuck ${index}`)));
  await lock.reached();

  const invite = (await waypost(location, 'create-workspace')).stdout.trim().split('/').at(-1)!;
  const other = await new Api(first.url).signUp(invite, 'Other');
  await other.send(await other.general(), 'Free');
  expect([await other.texts(await other.general()), await owner.texts(general)]).toEqual([['Free'], []]);
  await lock.release();
  expect(await stuck).toHaveLength(30);
});

test('both processes recover when PostgreSQL crashes and restarts, and a lost notification only delays', async () => {
  const postgres = await PostgresServer.create();
  onTestFinished(() => postgres.remove());
  const { first, second, owner, member, general, balancer } = await setUp({
    dataDir: temporaryFolder(),
    databaseUrl: postgres.url,
  });
  const statuses = (path: string) =>
    Promise.all([first, second].map(async ({ url }) => (await fetch(url() + path)).status));
  const device = await openDevice(balancer, owner);
  const reader = await listen(second, member);
  await owner.send(general, 'Before');

  await postgres.stop();
  await device.tab.send(general, 'During');
  expect([await statuses('/healthz'), await statuses('/readyz')]).toEqual([
    [200, 200],
    [503, 503],
  ]);
  expect((await owner.post('{ channels { id } }')).status).toBe(503);
  const signIn = `mutation { signIn(email: "${owner.email}", password: "any password") { id } }`;
  expect(await owner.post(signIn, {}, { cookie: '' })).toMatchObject({
    status: 503,
    errors: [{ message: expect.stringContaining('cannot reach its database') }],
  });
  await postgres.start();
  await expect.poll(() => statuses('/readyz')).toEqual([200, 200]);
  await device.tab.sync.syncNow();
  await expect.poll(reader.texts).toEqual(['Before', 'During']);

  // Nobody listens for the next notification.
  await queryPostgres(postgres.url, "select pg_terminate_backend(pid, 5000) from pg_locks where locktype = 'advisory'");
  await owner.send(general, 'Unannounced');
  await expect.poll(reader.texts).toEqual(['Before', 'During', 'Unannounced']);
  await member.send(general, 'After');
  await expect.poll(() => device.tab.texts(general)).toEqual(['Before', 'During', 'Unannounced', 'After']);
  expect(reader.hasEnded).toBe(false);
});
