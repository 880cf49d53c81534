import { IncomingWebhook } from '@slack/webhook';
import { expect, onTestFinished, test } from 'vitest';
import { createLog } from '@/server/operating/log';
import { MockPushService } from '../support/push-service';
import { startWorkspace } from '../support/server';
import { createWebhook, SAMPLE_ALERT } from '../support/webhooks';

const LIST = '{ incomingWebhooks { id name channelId lastUsedAt } }';

test('a webhook posts as a bot to its own channel alone, fetches nothing, and keeps its token out of the log and the database', async () => {
  const [logged, resolved] = [[], []];
  const { server, owner, general } = await startWorkspace({
    log: createLog('info', { write: (line) => logged.push(line) }),
    previewNetwork: {
      resolve: async (name) => (resolved.push(name), []),
      connect: () => expect.fail(),
      deadline: 1000,
    },
  });
  const channelId = await owner.createChannel('alerts', true);
  const { id, url, post } = await createWebhook(owner, channelId);
  expect(await owner.call(LIST)).toEqual([{ id, name: 'Monitor', channelId, lastUsedAt: null }]);

  const sent = await new IncomingWebhook(url, { channel: '#general' }).send({
    ...SAMPLE_ALERT,
    icon_url: 'https://icon.example/',
  });
  expect(sent.text).toBe('ok');
  await post({ text: 'Trust me', username: ' ÖW\u200bner ' });
  const [alert, claim] = await owner.rows('message');
  expect(alert).toMatchObject({ channelId, content: { sender: 'Grafana', cards: [{ color: '#d63232' }] } });
  expect(alert.text).toMatch(/too warm.*\*\*-15 °C\*\*.*\*\*Site\*\*: North pier/s);
  expect(claim.content).toBeUndefined();
  expect((await owner.rows('person')).find((person) => person.id === claim.authorId)).toMatchObject({
    name: 'Monitor',
    bot: true,
  });
  expect(await owner.call(LIST)).toMatchObject([{ lastUsedAt: expect.any(Number) }]);
  await owner.send(general, 'https://person.example/');
  await server.running.services.background.idle();
  expect(resolved).toEqual(['person.example']);

  const token = url.split('/').at(-1);
  expect(JSON.stringify(await server.db.selectFrom('incoming_webhooks').selectAll().execute())).not.toContain(token);
  await Promise.all([fetch(url), fetch(`${url}/more`, { method: 'POST' }), post('{')]);
  await owner.act({ kind: 'archiveChannel', channelId, archived: true });
  expect(await post({ text: 'Late' })).toBe('410 channel_is_archived');
  for (let tap = 0; tap < 2; tap++)
    expect(await owner.call(`mutation { revokeIncomingWebhook(id: "${id}") }`)).toBe(true);
  expect(await post({ text: 'Later' })).toBe('404 no_service');
  expect(await owner.call(LIST)).toEqual([]);
  expect(await owner.texts(channelId)).toHaveLength(2);
  expect(logged.join()).toContain('/hooks/:token');
  expect(logged.join()).not.toContain(token);
});

test('making one again after a lost answer doubles nothing, and an admin cannot reach into a private channel', async () => {
  const { owner, general } = await startWorkspace();
  const id = crypto.randomUUID();
  const [lost, kept] = [await createWebhook(owner, general, 'CI', id), await createWebhook(owner, general, 'CI', id)];
  expect([await lost.post({ text: 'a' }), await kept.post({ text: 'b' })]).toEqual(['404 no_service', '200 ok']);
  await expect(createWebhook(owner, general, 'CI', id)).rejects.toMatchObject({ field: 'id' });
  await expect(createWebhook(owner, general, ' ')).rejects.toMatchObject({ field: 'name' });
  const secret = await (await owner.invite('Member')).createChannel('secret', true);
  await expect(createWebhook(owner, secret)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(await owner.call(LIST)).toHaveLength(1);
});

test('<!channel> alerts people who hear only of mentions, where only managers may post, and a typed word does not', async () => {
  const service = await new MockPushService().start();
  onTestFinished(() => service.stop());
  const { server, owner, general } = await startWorkspace({ pushOrigins: [service.origin] });
  const { endpoint, keys } = service.subscription;
  await owner.call('mutation($subscription: PushSubscription) { setPushSubscription(subscription: $subscription) }', {
    subscription: { endpoint, ...keys, timeZone: 'UTC' },
  });
  await owner.setSetting('notifications.channelMessages', false);
  const rules = { posting: true, everyone: true, urgent: true, trustedIds: [] };
  expect((await owner.act({ kind: 'setChannelRules', channelId: general, rules })).outcome).toBe('APPLIED');
  const { post } = await createWebhook(owner, general);
  const payloads = [
    { text: '@everyone quiet' },
    { attachments: [{ title: 'Down', text: '<!channel>' }] },
    { text: '@here linked', link_names: 1 },
    { text: `<@${owner.id}> you` },
  ];
  for (const payload of payloads) {
    expect(await post(payload)).toBe('200 ok');
    await server.running.services.background.idle();
  }
  expect(service.notices.map(({ body }) => body)).toEqual(['Down @everyone', '@everyone linked', '@Owner you']);
});
