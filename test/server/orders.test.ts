import { expect, onTestFinished, test } from 'vitest';
import { REMINDER_PAUSE, ROLL_CALL_LIFE, URGENT_REPEATS } from '@/domain/messages/orders';
import { HOUR } from '@/domain/primitives/time';
import { repeatUrgent } from '@/server/orders/repeats';
import { operation, sendAction, type Api } from '../support/api';
import { MockPushService } from '../support/push-service';
import { startWorkspace } from '../support/server';

/** The mate's channel, with two hands and the owner in it. */
async function setUp(options = {}) {
  const { server, owner, general } = await startWorkspace(options);
  server.clockHeldAt = Date.now();
  const [mate, ana, bo] = [await owner.invite('Mate'), await owner.invite('Ana'), await owner.invite('Bo')];
  const deck = await mate.createChannel('deck');
  for (const person of [owner, ana, bo]) await person.join(deck);
  const order = async (text: string, demands: object = { needsAcknowledgement: true }) => {
    const messageId = await mate.send(deck, text, demands);
    return { channelId: deck, messageId };
  };
  const states = async ({ messageId }, reader = mate) => {
    const entries = await reader.call(`{ rollCall(messageId: "${messageId}") { user { name } state } }`);
    return Object.fromEntries(entries.map(({ user, state }) => [user.name, state]));
  };
  return { server, owner, general, mate, ana, bo, deck, order, states };
}

const orderRowsOf = async (person: Api) =>
  (await person.changes()).rows.filter(({ kind }) => ['order', 'rollCall', 'answer'].includes(kind));
const kindsOf = async (person: Api) => (await orderRowsOf(person)).map(({ kind }) => kind).sort();

test('G12: states only move forward, an edit asks everyone again, and one answer sends only its own rows', async () => {
  const { server, owner, mate, ana, bo, order, states } = await setUp();
  const muster = await order('Muster at 8');
  const [message] = await ana.rows('message');
  expect(await orderRowsOf(ana)).toMatchObject([{ wording: 1, state: 'notReached', lapsesAt: null }]);
  expect((await ana.rows('order'))[0].seq).toBeGreaterThan(message.seq);

  await ana.setSetting('privacy.showReadReceipts', false);
  const { cursor } = await mate.changes();
  const [given, arrived] = [server.clockHeldAt! - HOUR, server.clockHeldAt];
  await ana.apply([operation({ kind: 'acknowledge', ...muster, wording: 1 }, { writtenAt: 0 })], { sentAt: HOUR });
  await ana.act({ kind: 'markOrder', ...muster, wording: 1, state: 'seen' });
  expect((await mate.changes(cursor)).rows).toMatchObject([{ kind: 'answer', at: given, arrivedAt: arrived }]);
  expect(await ana.rows('order')).toMatchObject([{ state: 'acknowledged', acknowledgedAt: given }]);
  await bo.act({ kind: 'markDelivered', ...muster, position: 1 });
  expect(await states(muster)).toEqual({ Ana: 'ACKNOWLEDGED', Bo: 'ON_DEVICE', Owner: 'NOT_REACHED' });

  await mate.edit(muster.messageId, 'Muster at 8');
  await mate.edit(muster.messageId, 'Muster at 9');
  await bo.act({ kind: 'acknowledge', ...muster, wording: 1 });
  await owner.act({ kind: 'markDelivered', ...muster, position: 1 });
  await ana.call(`mutation { acknowledge(messageId: "${muster.messageId}") }`);
  expect(await states(muster)).toEqual({ Ana: 'ACKNOWLEDGED', Bo: 'NOT_REACHED', Owner: 'NOT_REACHED' });
  expect(await bo.rows('order')).toMatchObject([{ wording: 2, state: 'notReached' }]);
  const onRecord = server.db.selectFrom('answers').select('state').where('user_id', '=', bo.id).orderBy('wording');
  expect(await onRecord.execute()).toEqual([{ state: 'acknowledged' }, { state: 'notReached' }]);
  const refusals = [
    await bo.act({ kind: 'acknowledge', ...muster, wording: 3 }),
    await mate.act({ kind: 'acknowledge', ...muster, wording: 2 }),
  ];
  expect(refusals.map(({ error }) => error.code)).toEqual(['NOT_FOUND', 'FORBIDDEN']);

  await server.runFor(ROLL_CALL_LIFE + HOUR);
  expect([await kindsOf(mate), await kindsOf(ana), await kindsOf(bo)]).toEqual([[], [], ['order']]);
  expect(await ana.rows('removal')).toEqual([]);
  const query = `{ rollCallRows(from: { accountId: "${mate.id}" }, messageId: "${muster.messageId}") { rows } }`;
  expect((await mate.call(query)).rows).toMatchObject([{ kind: 'rollCall' }, { userId: ana.id, wording: 2 }]);
});

test('G9: a roll call goes to its author and admins, and follows roles, leaving and deletion', async () => {
  const { server, owner, mate, ana, bo, deck, order, states } = await setUp();
  const muster = await order('Muster');
  await order('Only urgent', { urgent: true });
  for (const person of [ana, bo]) await person.act({ kind: 'acknowledge', ...muster, wording: 1 });
  const whole = ['answer', 'answer', 'order', 'order', 'rollCall'];
  expect([await kindsOf(owner), await kindsOf(ana)]).toEqual([whole, ['order', 'order']]);
  await owner.setRole(ana.id, 'admin');
  expect(await kindsOf(ana)).toEqual(whole);
  await owner.setRole(ana.id, 'member');
  expect(await kindsOf(ana)).toEqual(['order', 'order']);
  expect(await ana.rows('removal')).toMatchObject([{ of: 'rollCall' }]);

  await bo.leave(deck);
  await owner.leave(deck);
  await bo.join(deck);
  expect([await kindsOf(bo), await kindsOf(owner)]).toEqual([[], []]);
  expect(await orderRowsOf(mate)).toMatchObject([
    { kind: 'rollCall' },
    { userId: ana.id, state: 'acknowledged' },
    { userId: bo.id, left: true },
    { userId: owner.id, left: true },
  ]);
  expect(await states(muster)).toEqual({ Ana: 'ACKNOWLEDGED' });
  await owner.call(`mutation { setActive(userId: "${ana.id}", active: false) { id } }`);
  await mate.edit(muster.messageId, 'Muster now');
  expect(await states(muster)).toEqual({ Bo: 'NOT_REACHED' });

  await mate.delete(muster.messageId);
  expect([await kindsOf(mate), await kindsOf(bo)]).toEqual([[], []]);
  expect(await server.db.selectFrom('wordings').select('urgent').execute()).toEqual([{ urgent: 1 }]);
});

test('each order is pushed by itself, and an urgent one passes mute and is repeated until it is answered', async () => {
  const service = await new MockPushService().start();
  onTestFinished(() => service.stop());
  const { server, mate, ana, bo, deck, order } = await setUp({ pushOrigins: [service.origin] });
  const { endpoint, keys } = service.subscription;
  await ana.call('mutation($subscription: PushSubscription) { setPushSubscription(subscription: $subscription) }', {
    subscription: { endpoint, ...keys, timeZone: 'UTC' },
  });
  const pushed = async () => (await server.running.services.background.idle(), service.notices.splice(0));
  const bodies = async () => (await pushed()).map(({ body }) => body).sort();
  const afterAPause = async () => {
    server.clockOffset += REMINDER_PAUSE;
    await Promise.all([repeatUrgent(server.running.services), repeatUrgent(server.running.services)]);
    return bodies();
  };
  const sends = ['One', 'Two'].map((text) => ({ ...sendAction(deck, text), needsAcknowledgement: true }));
  await mate.apply([...sends, sendAction(deck, 'Plain')].map((action) => operation(action)));
  expect(await bodies()).toEqual(['One', 'Plain', 'Two']);

  const remind = async (person: Api, { messageId }) =>
    (await person.act({ kind: 'remind', channelId: deck, messageId })).error?.message;
  await ana.act({ kind: 'acknowledge', channelId: deck, messageId: sends[1]!.messageId, wording: 1 });
  const [{ askedAt }] = await ana.rows('order');
  expect([await remind(mate, sends[0]), await remind(mate, sends[1])]).toEqual([undefined, undefined]);
  expect(await pushed()).toMatchObject([{ body: 'One', order: { wording: 1, askedAt: askedAt + 1 } }]);
  expect(await remind(mate, sends[0])).toContain('less than 5 minutes ago');
  expect(await remind(bo, sends[0])).toContain('Only an admin or the author');
  for (const { messageId } of sends) await mate.delete(messageId);
  expect(await pushed()).toMatchObject([{ messageId: sends[0]!.messageId, order: {}, rows: [{ deleted: true }] }]);

  await ana.act({ kind: 'setNotificationLevel', channelId: deck, level: 'nothing' });
  await order('Muted');
  const [fire] = [await order('Fire', { urgent: true }), await order('Flood', { urgent: true })];
  expect([await bodies(), await afterAPause()]).toEqual(Array(2).fill(['Fire', 'Flood']));
  await ana.act({ kind: 'markOrder', ...fire, wording: 1, state: 'seen' });
  await server.stop();
  await server.start();
  for (let repeat = 2; repeat <= URGENT_REPEATS; repeat++) expect(await afterAPause()).toEqual(['Flood']);
  expect(await afterAPause()).toEqual([]);
  await ana.setSetting('notifications.urgent', false);
  await order('Unwanted', { urgent: true });
  expect(await bodies()).toEqual([]);
});

test('the urgent rows are those of the channels with an unanswered urgent message, since a cursor', async () => {
  const { owner, general, mate, ana, deck, order } = await setUp();
  const { cursor } = await ana.changes();
  const urgentRows = async (after = cursor) =>
    (await ana.call(`{ urgentRows(from: { accountId: "${ana.id}" }, cursor: ${after}) { rows } }`)).rows;
  await order('Not urgent');
  expect(await urgentRows()).toEqual([]);
  const fire = await order('Fire', { urgent: true });
  await mate.sendMany(deck, 40);
  await owner.send(general, 'Elsewhere');
  const rows = await urgentRows();
  expect(rows.map(({ text, kind }) => text ?? kind).sort()).toEqual(
    ['Fire', 'order', ...Array.from({ length: 30 }, (_, index) => `Sample ${index + 11}`)].sort(),
  );
  const others = (await urgentRows(0)).filter(({ kind }) => kind !== 'message' && kind !== 'order');
  expect(others.map(({ id }) => id).sort()).toEqual([deck, deck, mate.id].sort());
  await ana.act({ kind: 'markOrder', ...fire, wording: 1, state: 'seen' });
  expect(await urgentRows()).toEqual([]);
});

test('a channel’s rules hold for batches, scripts, edits and threads, but not for its managers and the trusted', async () => {
  const { owner, mate, ana, bo, deck } = await setUp();
  const [root, urgent] = [await ana.send(deck, '@everyone before'), await ana.send(deck, 'Old', { urgent: true })];
  const limit = (rules: object) =>
    mate.act({
      kind: 'setChannelRules',
      channelId: deck,
      rules: { posting: false, everyone: false, urgent: false, trustedIds: [bo.id], ...rules },
    });
  const outcomes = async (person: Api, ...sends: object[]) =>
    (await person.apply(sends.map((fields) => operation({ ...sendAction(deck, 'Sample'), ...fields })))).map(
      ({ error }) => error?.message.match(/can (post|mention|send urgent)/)[1] ?? 'sent',
    );

  await limit({ everyone: true, urgent: true });
  const loud = [{ text: '@everyone' }, { urgent: true }];
  const quiet = [{ text: '`@everyone`' }, { text: '@everyone', threadId: root }, { needsAcknowledgement: true }];
  expect(await outcomes(ana, ...loud, ...quiet)).toEqual(['mention', 'send urgent', 'sent', 'sent', 'sent']);
  await expect(ana.edit(await ana.send(deck, 'Plain'), '@everyone')).rejects.toThrow('can mention');
  await expect(ana.edit(urgent, 'New')).rejects.toThrow('can send urgent');

  await limit({ posting: true, everyone: true, urgent: true });
  for (const person of [owner, mate, bo]) expect(await outcomes(person, ...loud)).toEqual(['sent', 'sent']);
  expect(await outcomes(ana, ...Array(25).fill({}))).toEqual(Array(25).fill('post'));
  const replies = [{}, { alsoInChannel: true }, { needsAcknowledgement: true }];
  expect(await outcomes(ana, ...replies.map((reply) => ({ ...reply, threadId: root })))).toEqual([
    'sent',
    'post',
    'post',
  ]);
  await expect(ana.send(deck, 'From a script')).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await ana.edit(root, '@everyone before, corrected');
});
