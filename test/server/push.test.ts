import { expect, onTestFinished, test, vi } from 'vitest';
import { makePass, PASS_COOKIE } from '@/domain/parcels/pass';
import { generateDeviceKey, signerOf } from '@/engine/parcels/device-key';
import { HOUR } from '@/domain/primitives/time';
import { KNOWN_PUSH_ORIGINS, PushService } from '@/server/push/push-service';
import { operation, sendAction } from '../support/api';
import { MockPushService } from '../support/push-service';
import { startWorkspace } from '../support/server';

async function setUp(timeZone = 'UTC') {
  const service = await new MockPushService().start();
  onTestFinished(() => service.stop());
  const workspace = await startWorkspace({ pushOrigins: [service.origin, 'https://*.push.example'] });
  // A batch is announced commit by commit.
  workspace.server.clockHeldAt = Date.now();
  const member = await workspace.owner.invite('Member');
  const { endpoint, keys } = service.subscription;
  const subscribe = (address: string) =>
    member.call('mutation($subscription: PushSubscription) { setPushSubscription(subscription: $subscription) }', {
      subscription: { endpoint: address, ...keys, timeZone },
    });
  await subscribe(endpoint);
  const bodies = async () => (
    await workspace.server.running.services.background.idle(),
    service.notices.map(({ body }) => body)
  );
  return { ...workspace, service, member, subscribe, bodies };
}

test('a push is signed and encrypted, carries the message if it fits, and a backlog rings once', async () => {
  const { owner, member, general, service, bodies } = await setUp();
  await member.send(general, 'Own');
  await owner.sendMany(general, 5);
  await bodies();
  await owner.send(general, '👍'.repeat(5000));
  await bodies();
  expect(service.notices).toMatchObject([
    { title: 'Owner in general', body: 'Sample 5', accountId: member.id, silent: false, rows: [{ text: 'Sample 5' }] },
    { body: '👍'.repeat(160), rows: [] },
  ]);
  const content = { type: 'position', version: 1 };
  await owner.act({ ...sendAction(general, 'A position'), content }).then(bodies);
  expect(service.notices.at(-1).rows).toMatchObject([{ content }]);
  const { pushKey } = (await member.changes()).rows.find(({ kind }) => kind === 'workspace');
  expect(service.authorizations[0]).toMatch(new RegExp(`^vapid t=.+, k=${pushKey}$`));
});

test('a send that is undone does not take the push from the message before it', async () => {
  const { owner, member, bodies } = await setUp();
  const deck = await member.createChannel('deck');
  const refused = operation(sendAction(deck, 'Too early'));
  await owner.apply([refused]);
  await owner.join(deck);
  // Its repeat would go through now, until the earlier answer is found.
  await owner.apply([
    operation(sendAction(deck, 'Aboard')),
    operation({ kind: 'muteChannel', channelId: deck, muted: true }),
    refused,
  ]);
  expect(await bodies()).toEqual(['Aboard']);
});

test('muting, quiet hours in the device’s zone and the other settings apply', async () => {
  const { server, owner, member, general, service, bodies } = await setUp('Pacific/Auckland');
  const say = (text: string) => owner.send(general, text).then(bodies);
  await member.act({ kind: 'muteChannel', channelId: general, muted: true });
  await say('Muted');
  await say('@Member, mentioned');
  await member.setSetting('notifications.quietHoursEnabled', true);
  for (const hour of [12, 0]) {
    server.clockOffset = new Date().setUTCHours(hour) - Date.now();
    await say(`@Member at ${hour}:00 UTC`);
  }
  await member.setSetting('chat.messagePreview', false);
  await member.setSetting('notifications.sound', false);
  await say('@Member, hidden');
  await member.setSetting('notifications.desktop', false);
  expect(await say('@Member, off')).toEqual(['@Member, mentioned', '@Member at 0:00 UTC', 'New message']);
  expect(service.notices.at(-1)).toMatchObject({ silent: true });
});

test('a reply is pushed to its followers and a mention to the namesake who was picked, as far as the level allows', async () => {
  const { owner, member, general, service, bodies } = await setUp();
  const say = async (text: string, extra = {}) => {
    const action = { ...sendAction(general, text), ...extra };
    await owner.act(action).then(bodies);
    return action.messageId;
  };
  const setLevel = (level: string) => member.act({ kind: 'setNotificationLevel', channelId: general, level });
  const threadId = await say('Root');
  await say('@everyone, not followed', { threadId });
  await say('Also in the channel', { threadId, alsoInChannel: true });
  await setLevel('mentions');
  const namesake = await owner.invite('Namesake');
  await namesake.act({ kind: 'setName', name: 'Member' });
  for (const [index, { id }] of [namesake, member].entries())
    await say(`@Member ${index}`, { threadId, mentions: [{ name: 'Member', userIds: [id] }] });
  const followed = await say('Followed', { threadId });
  // Neither a later message of the channel nor reading that touches the thread's notification.
  await member.act({ kind: 'markRead', channelId: general, messageId: await say('Muted'), position: 0 });
  await owner.delete(followed).then(bodies);
  await setLevel('nothing');
  await say('@Member, silent', { threadId });

  expect(service.notices.map(({ body, threadId, message }) => [body, threadId, message.replyNumber])).toEqual([
    ['Root', undefined, undefined],
    ['Also in the channel', undefined, undefined],
    ['@Member 1', threadId, 4],
    ['Followed', threadId, 5],
    ['This message was deleted', threadId, 5],
  ]);
});

test('only listed push services are accepted, and an expired or signed-out subscription is dropped', async () => {
  const { owner, member, general, service, subscribe, bodies } = await setUp();
  for (const address of [
    'http://127.0.0.1:1/',
    'https://push.example.org/',
    'https://a.push.example:8443/',
    'https://a.push.example@other.example/',
    'nonsense',
  ]) {
    await expect(subscribe(address)).rejects.toMatchObject({ code: 'BAD_USER_INPUT', field: 'endpoint' });
  }
  service.status = 410;
  for (const text of ['One', 'Two']) await owner.send(general, text).then(bodies);
  await subscribe(service.subscription.endpoint);
  await member.call('mutation { signOut }');
  await owner.send(general, 'Three');
  expect(await bodies()).toEqual(['One']);
});

test('the services of all main browsers are allowed by default, and nothing beside them', async () => {
  const { server } = await startWorkspace();
  const push = await PushService.open(server.db, KNOWN_PUSH_ORIGINS, undefined);
  const hosts = ['fcm.googleapis.com', 'jmt17.google.com', 'updates.push.services.mozilla.com', 'web.push.apple.com'];
  expect([...hosts, 'www.google.com'].filter((host) => push.allows(`https://${host}/send/1`))).toEqual(hosts);
});

test('a push fits Mozilla’s bridge to Android, and a service that takes even less gets the short notice', async () => {
  const { owner, general, service, bodies } = await setUp();
  service.maxBridgedBytes = 4_096;
  for (const text of ['a'.repeat(2_200), '字'.repeat(700), 'b'.repeat(1_500)])
    await owner.send(general, text).then(bodies);
  expect(Math.max(...service.sizes)).toBeLessThanOrEqual(2_800);
  expect(service.notices.map(({ rows }) => rows.length)).toEqual([0, 0, 1]);

  service.maxBridgedBytes = 2_048;
  await owner.send(general, 'c'.repeat(1_500)).then(bodies);
  expect(service.notices.slice(3)).toMatchObject([{ body: 'c'.repeat(160), rows: [] }]);
});

test('a VAPID token is reused for hours, and replaced well before it expires', async () => {
  const { server, owner, general, service, bodies } = await setUp();
  for (const hours of [0, 1.5, 11, 0]) {
    server.clockOffset = hours * HOUR;
    await owner.send(general, 'Sample').then(bodies);
  }
  // The last comes after the clock was set back.
  expect(service.authorizations.map((token) => service.authorizations.indexOf(token))).toEqual([0, 0, 2, 3]);
});

test('a backlog is announced by its mention, or else by its newest message that was not deleted', async () => {
  const { owner, general, service, bodies } = await setUp();
  for (const texts of [
    ['@Member Look', 'Later', 'Gone'],
    ['Earlier', 'Kept', '@Member Gone'],
  ]) {
    const sends = texts.map((text) => sendAction(general, text));
    const deletion = { kind: 'deleteMessage', channelId: general, messageId: sends[2]!.messageId };
    await owner.apply([...sends, deletion].map((action) => operation(action))).then(bodies);
  }
  expect(service.notices).toMatchObject([
    { body: '@Member Look', message: { position: 1, isMention: true } },
    { body: 'Kept', message: { position: 5, isMention: false } },
  ]);
});

test('messages and deletions that come while others are being pushed wait together, so that pushes cannot pile up', async () => {
  const { server, owner, general, bodies } = await setUp();
  const { turns, db } = server.running.services;
  const { id } = await db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  let [release, isPushing] = [() => {}, false];
  const gate = new Promise<void>((resolve) => (release = resolve));
  vi.spyOn(turns, 'pacer').mockImplementation((accountId) => async () => {
    if (accountId === id) await ((isPushing = true), gate);
  });
  await owner.send(general, 'One');
  await expect.poll(() => isPushing).toBe(true);
  for (const text of ['Two', 'Three', 'Four']) await owner.send(general, text);
  await owner.delete(await owner.send(general, 'Never pushed, so never withdrawn'));
  await server.running.services.background.pause();
  release();
  expect((await bodies()).sort()).toEqual(['Four', 'One']);
});

test('a deletion is pushed only where its message may still be showing', async () => {
  const { owner, member, general, service, bodies } = await setUp();
  const say = async (text: string) => {
    const id = await owner.send(general, text);
    await bodies();
    return id;
  };
  const read = await say('@Member Read');
  await member.act({ kind: 'markRead', channelId: general, messageId: read, position: 1 });
  const [mention, replaced, newest] = [await say('@Member Look'), await say('Replaced'), await say('Newest')];
  for (const id of [read, replaced, mention, newest]) await owner.delete(id).then(bodies);

  const withdrawal = { body: 'This message was deleted', silent: true, rows: [{ deleted: true, text: '' }] };
  expect(service.notices.slice(4)).toMatchObject([
    { ...withdrawal, messageId: mention, message: { isMention: true } },
    { ...withdrawal, messageId: newest },
  ]);
});

test('WebKit, which has to show every push, gets none for a deletion or for what was read as it came', async () => {
  const { server, owner, member, general, bodies } = await setUp();
  // The address is only data: this server does not allow its origin, and nothing is sent.
  await server.db.updateTable('push_subscriptions').set({ endpoint: 'https://web.push.apple.com/device' }).execute();
  const send = vi.spyOn(server.running.services.push, 'send').mockResolvedValue(true);
  vi.spyOn(server.running.services.push, 'waitForReading')
    .mockImplementationOnce(async () => {
      const [{ id: messageId, position }] = await member.messages(general);
      await member.act({ kind: 'markRead', channelId: general, messageId, position });
    })
    .mockResolvedValue();

  await owner.send(general, 'On screen').then(bodies);
  const unseen = await owner.send(general, 'Unseen');
  await bodies();
  await owner.delete(unseen).then(bodies);
  expect(send.mock.calls.map(([, { body }]) => body)).toEqual(['Unseen']);
});

test('locked sign-ins share their browser’s subscription, which one with a cookie takes for itself (G16)', async () => {
  const { owner, member, general, service, bodies } = await setUp();
  const [night, day] = [await owner.invite('Night'), await owner.invite('Day')];
  const { endpoint, keys } = service.subscription;
  const subscription = { endpoint, ...keys, timeZone: 'UTC' };
  const mutation = 'mutation($subscription: PushSubscription) { setPushSubscription(subscription: $subscription) }';
  const notified = async () => {
    service.notices.length = 0;
    await owner.send(general, 'Sample').then(bodies);
    return service.notices.map(({ accountId }) => accountId).sort();
  };
  await member.call(mutation, { subscription: null });
  for (const person of [night, day]) {
    const key = await generateDeviceKey('exportable');
    await person.call(`mutation { lockSignIn(accountId: "${person.id}", publicKey: "${key.publicKey}") }`);
    person.cookie = `${PASS_COOKIE}=${await makePass(await signerOf(key), Date.now())}`;
    await person.call(mutation, { subscription });
  }
  expect(await notified()).toEqual([night.id, day.id].sort());
  await night.call(mutation, { subscription: null });
  expect(await notified()).toEqual([day.id]);
  await member.call(mutation, { subscription });
  expect(await notified()).toEqual([member.id]);
});
