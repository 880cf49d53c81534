import { expect, onTestFinished, test } from 'vitest';
import { operation, sendAction } from '../support/api';
import { MockPushService } from '../support/push-service';
import { startWorkspace } from '../support/server';

async function setUp(timeZone = 'UTC') {
  const service = await new MockPushService().start();
  onTestFinished(() => service.stop());
  const workspace = await startWorkspace({ pushOrigins: [service.origin, 'https://*.push.example'] });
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
