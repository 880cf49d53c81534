import { randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test } from 'vitest';
import { HOUR, SECOND } from '@/domain/primitives/time';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { mayReach, parseException } from '@/server/previews/address-guard';
import type { Network } from '@/server/previews/guarded-request';
import type { Api } from '../support/api';
import { addBot, createWebhook, Receiver } from '../support/integrations';
import { startWorkspace } from '../support/server';

const PUBLIC = '93.184.216.34';
const LIST = '{ outgoingWebhooks { url state waiting nextTryAt lastAttempt { outcome status } } }';

async function startReceiver() {
  const receiver = await new Receiver().start();
  onTestFinished(() => receiver.stop());
  return receiver;
}

/** Names resolve from a table. Whatever address is asked for, a connection goes to one of the test's two receivers. */
async function setUp() {
  const [receiver, other] = [await startReceiver(), await startReceiver()];
  const names: Record<string, string[]> = { 'receiver.example': [PUBLIC], 'inside.example': [PUBLIC, '10.0.0.5'] };
  const network: Network = {
    resolve: async (name) => names[name] ?? [],
    connect: (_, port) => connect(port === other.port ? port : receiver.port, '127.0.0.1'),
  };
  const options = { webhookNetwork: network, webhookExceptions: [parseException(`127.0.0.1:${other.port}`)!] };
  const { server, owner, general } = await startWorkspace(options);
  const settled = async (admin: Api = owner) => {
    await server.running.services.background.idle();
    return (await admin.call(LIST))[0];
  };
  const url = 'http://receiver.example/hook?key=sample';
  return { server, owner, general, receiver, other, names, network, settled, url };
}

const tell = (admin: Api, verb: string, id: string) => admin.call(`mutation { ${verb}OutgoingWebhook(id: "${id}") }`);

test('new messages arrive signed and in order, through failures, a pause and a restart', async () => {
  const { server, owner, general, receiver, settled, url } = await setUp();
  const bot = await addBot(owner, server.stranger(), [general]);
  await owner.send(general, 'Before');
  const id = randomUUID();
  const { secret } = await createWebhook(owner, general, url, { id });
  expect(await createWebhook(owner, general, url, { id })).toEqual({ id, secret });

  server.clockHeldAt = Date.now();
  receiver.answer = 500;
  const first = await owner.send(general, 'Café ☕');
  await settled();
  await bot.send(general, 'Reply', { threadId: first });
  const failed = { state: 'ACTIVE', lastAttempt: { outcome: 'REFUSED', status: 500 } };
  expect(await settled()).toMatchObject({ ...failed, waiting: 2, nextTryAt: server.clockHeldAt + 5 * SECOND });
  server.clockHeldAt += 5 * SECOND;
  const doomed = await owner.send(general, 'Deleted');
  expect(await settled()).toMatchObject({ ...failed, waiting: 3, nextTryAt: server.clockHeldAt + 10 * SECOND });
  await owner.delete(doomed);
  const old = await owner.send(general, 'Imported');
  await server.db.updateTable('messages').set({ imported: 1 }).where('id', '=', old).execute();

  // The server stops while an attempt has no answer.
  receiver.answer = () => undefined;
  await tell(owner, 'resume', id);
  await expect.poll(receiver.texts).toHaveLength(3);
  await server.stop();
  receiver.answer = 200;
  await server.start();
  const delivered = { waiting: 0, nextTryAt: null, lastAttempt: { outcome: 'DELIVERED', status: 200 } };
  expect(await settled()).toMatchObject(delivered);

  await tell(owner, 'pause', id);
  await owner.send(general, 'Later');
  expect(await settled()).toMatchObject({ state: 'PAUSED', waiting: 1 });
  await tell(owner, 'resume', id);
  await settled();
  await tell(owner, 'delete', id);
  await owner.send(general, 'After');
  expect(await settled()).toBeUndefined();

  expect(receiver.texts()).toEqual([...Array(4).fill('Café ☕'), 'Reply', 'Later']);
  const events = receiver.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  expect(events[4]).toMatchObject({
    type: 'message.created',
    data: { channel: { id: general, name: 'general' }, author: { id: bot.id, bot: true }, threadId: first },
  });
  const headers = (name: string) => receiver.requests.map((request) => request.headers[name]);
  expect(new Set(headers('webhook-id').slice(0, 4)).size).toBe(1);
  expect(new Set(headers('webhook-id')).size).toBe(3);
  expect(Number(headers('webhook-timestamp')[1]) - Number(headers('webhook-timestamp')[0])).toBe(5);
  expect(receiver.requests[0]).toMatchObject({ path: '/hook?key=sample', headers: { host: 'receiver.example' } });
});

test('a receiver that hangs, redirects, floods, is gone or turns private holds up no other, and is reported', async () => {
  const { server, owner, general, receiver, other, names, network, settled, url } = await setUp();
  const refusals = {
    'receiver.example/hook': 'refusal.notAWebAddress',
    'ftp://receiver.example': 'refusal.notAWebAddress',
    'https://user:sample@receiver.example': 'refusal.notAWebAddress',
    'https://typo.example': 'refusal.hostUnknown',
    'https://inside.example': 'refusal.addressBlocked',
  };
  for (const [address, key] of Object.entries(refusals))
    await expect(createWebhook(owner, general, address)).rejects.toMatchObject({ key, field: 'url' });
  await expect(createWebhook(owner, general, receiver.url)).rejects.toThrow('WEBHOOK_ALLOW');

  const { id } = await createWebhook(owner, general, url);
  await createWebhook(owner, general, other.url, { skipBots: true });
  receiver.answer = () => undefined;
  await owner.send(general, 'One');
  await (await addBot(owner, server.stranger(), [general])).send(general, 'From a bot');
  await owner.send(general, 'Two');
  await expect.poll(other.texts).toEqual(['One', 'Two']);
  await server.stop();
  network.deadline = 50;
  await server.start();
  expect((await settled()).lastAttempt).toEqual({ outcome: 'TIMED_OUT', status: null });
  network.deadline = undefined;

  const after = async (answer: Receiver['answer']) => {
    receiver.answer = answer;
    await tell(owner, 'resume', id);
    const { state, waiting, lastAttempt } = await settled();
    return [state, waiting, lastAttempt.outcome, lastAttempt.status].join(' ').trim();
  };
  expect(await after((response) => response.writeHead(307, { location: other.url }).end())).toBe(
    'ACTIVE 3 REFUSED 307',
  );
  expect(await after((response) => response.destroy())).toBe('ACTIVE 3 UNREACHABLE');
  server.clockHeldAt = Date.now();
  await after((response) => response.writeHead(429, { 'retry-after': '999999' }).end());
  expect((await settled()).nextTryAt).toBe(server.clockHeldAt + HOUR);
  expect(await after(410)).toBe('GONE 3 REFUSED 410');
  const asked = receiver.requests.length;
  await owner.send(general, 'Three');
  await settled();
  names['receiver.example'] = ['10.0.0.5'];
  expect(await after(200)).toBe('ACTIVE 4 BLOCKED');
  expect(receiver.requests).toHaveLength(asked);
  names['receiver.example'] = [PUBLIC];
  expect(await after((response) => response.write('An answer without an end'))).toBe('ACTIVE 0 DELIVERED 200');
  expect(other.texts()).toEqual(['One', 'Two', 'Three']);
});

test('G9: a private channel’s messages leave only while an admin who is in it answers for that', async () => {
  const { owner, general, receiver, settled, url } = await setUp();
  const admin = await owner.invite('Admin');
  await owner.setRole(admin.id, 'admin');
  await admin.message([owner.id], 'Hello');
  const direct = conversationIdOf([owner.id, admin.id]);
  await expect(createWebhook(owner, direct, url)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  const channelId = await owner.createChannel('bridge', true);
  await expect(createWebhook(admin, channelId, url)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  const setMember = (member: boolean) => owner.act({ kind: 'setMember', channelId, userId: admin.id, member });
  await setMember(true);
  const { id } = await createWebhook(admin, channelId, url);
  await createWebhook(admin, general, url);

  await owner.setRole(admin.id, 'member');
  await owner.send(channelId, 'One');
  expect(await settled()).toMatchObject({ state: 'ORPHANED', waiting: 1 });
  await setMember(false);
  await owner.setRole(admin.id, 'admin');
  await owner.send(channelId, 'Two');
  expect(await settled(admin)).toMatchObject({ state: 'ORPHANED', waiting: null, url: 'http://receiver.example' });
  await expect(tell(admin, 'resume', id)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await owner.call(`mutation { setActive(userId: "${admin.id}", active: false) { id } }`);
  await owner.send(general, 'Public');
  await settled();
  expect(receiver.texts()).toEqual([]);
  await tell(owner, 'resume', id);
  expect(await settled()).toMatchObject({ state: 'ACTIVE', waiting: 0 });
  expect(receiver.texts()).toEqual(['One', 'Two']);
});

test.each([
  ['', 'https://site.example', [PUBLIC], true],
  ['', 'https://site.example:8443', [PUBLIC], false],
  ['site.example', 'https://site.example:8443', [PUBLIC], true],
  ['CI.internal', 'http://ci.internal', ['10.0.0.5'], true],
  ['ci.internal', 'http://ci.internal.example', ['10.0.0.5'], false],
  ['ci.internal:80', 'http://ci.internal', ['10.0.0.5'], true],
  ['ci.internal:80', 'https://ci.internal', ['10.0.0.5'], false],
  ['10.0.0.5', 'http://ci.internal:8080', ['10.0.0.5'], true],
  ['10.0.0.5', 'http://ci.internal', ['10.0.0.5', '10.0.0.6'], false],
  ['10.0.0.0/8', 'http://ci.internal', ['::ffff:10.1.2.3'], true],
  ['10.0.0.0/8', 'http://ci.internal', ['192.168.0.1'], false],
  ['10.0.0.0/8', 'http://ci.internal', ['fd00::1'], false],
  ['10.0.0.0/8', 'http://user@ci.internal', ['10.0.0.5'], false],
  ['fd00:0::1', 'http://[fd00::1]:81', ['fd00::1'], true],
  ['[fd00::1]:81', 'http://ci.internal:82', ['fd00::1'], false],
])('with the exception “%s”, %s at %j may be reached: %s', (entry, url, addresses, expected) => {
  expect(mayReach(new URL(url), addresses, entry ? [parseException(entry)!] : [])).toBe(expected);
});

test.each(['*', 'http://ci.internal', 'ci.internal/hook', '10.0.0.0/33', '10/8', 'ci.internal:70000'])(
  '“%s” is no exception',
  (entry) => expect(parseException(entry)).toBeUndefined(),
);
