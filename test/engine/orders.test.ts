import { expect, test } from 'vitest';
import { tasksOf } from '@/domain/markup/tasks';
import { ROLL_CALL_LIFE } from '@/domain/messages/orders';
import { watchArrivals } from '@/engine/alerts/arrivals';
import { claimArrival } from '@/engine/alerts/own-notices';
import { shedCache } from '@/engine/store/cache';
import { sendAction } from '../support/api';
import { openDevice } from '../support/device';
import { isCatchUp, isNamed } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const { owner, general } = workspace;
  const member = await owner.invite('Member');
  const order = async (text: string, extra = {}, channelId = general) => {
    const action = { ...sendAction(channelId, text), needsAcknowledgement: true, ...extra };
    await owner.act(action);
    return action.messageId;
  };
  return { ...workspace, member, order };
}

const kindsIn = (tab) => tab.view.get().inbox.map(({ kind }) => kind);

test('G12: a roll call follows an order to a device, its screen and an offline acknowledgement, of that wording alone', async () => {
  const { server, owner, member, general, order } = await setUp();
  const [{ tab: author }, device] = [await openDevice(server, owner), await openDevice(server, member)];
  const { tab } = device;
  await device.goOffline();
  const id = await order('@Member muster at 9');
  const states = () =>
    author.view
      .get()
      .rollCalls.get(id)
      ?.answers.map(({ answer }) => answer?.state ?? 'notReached');
  await expect.poll(states).toEqual(['notReached']);
  await device.goOnline();
  await expect.poll(states).toEqual(['onDevice']);
  expect([kindsIn(tab), tab.view.get().rollCalls.size]).toEqual([['order'], 0]);

  await tab.commands.markAllRead();
  await tab.drained();
  expect([kindsIn(tab), states()]).toEqual([['order'], ['onDevice']]);
  await tab.commands.markOrderSeen(await tab.message(general, '@Member muster at 9'));
  await expect.poll(states).toEqual(['seen']);

  await device.goOffline();
  await tab.commands.acknowledge(tab.shown(general)[0]);
  expect(kindsIn(tab)).toEqual([]);
  await owner.edit(id, 'Muster at 8');
  await device.goOnline();
  await tab.drained();
  await expect.poll(() => [kindsIn(tab), states()]).toEqual([['order'], ['onDevice']]);
  await tab.commands.acknowledge(await tab.message(general, 'Muster at 8'));
  await expect.poll(states).toEqual(['acknowledged']);
});

test('a device lets go of an old roll call, which the server still has, but never of an outstanding order', async () => {
  const { server, owner, member, order } = await setUp();
  const id = await order('Muster');
  const [author, asked] = [await openDevice(server, owner), await openDevice(server, member)];
  for (const device of [author, asked]) {
    await device.tab.drained();
    device.clockOffset = 2 * ROLL_CALL_LIFE;
    await device.tab.maintenance.checkAndRepair();
  }
  await expect.poll(() => author.tab.view.get().rollCalls.size).toBe(0);
  expect(kindsIn(asked.tab)).toEqual(['order']);
  expect(await author.tab.messages.askForRollCall(id)).toMatchObject({ answers: [{ userId: member.id }] });
});

test('an urgent message is fetched ahead of a backlog, and alerts once in a silent channel unless that is turned off', async () => {
  const { server, owner, member, general, order } = await setUp();
  const deck = await owner.createChannel('deck');
  await member.join(deck);
  await member.act({ kind: 'setNotificationLevel', channelId: deck, level: 'nothing' });
  await member.act({ kind: 'setNotificationLevel', channelId: general, level: 'nothing' });
  const device = await openDevice(server, member);
  const { tab } = device;
  const claims: ReturnType<typeof claimArrival>[] = [];
  watchArrivals(tab.view, (arrival) => claims.push(claimArrival(tab.store, tab.view.get(), arrival)));
  const alerts = async () => (await Promise.all(claims.splice(0))).filter(Boolean);

  await device.goOffline();
  await owner.sendMany(general, 300);
  await order('Fire', { urgent: true }, deck);
  device.link.restore();
  const backlog = device.link.hold(isCatchUp, 'before');
  tab.sync.recheck();
  await tab.message(deck, 'Fire');
  expect(tab.channel(general)?.latest?.position ?? 0).toBeLessThan(20);
  backlog.release();
  await tab.message(general, 'Sample 300');
  expect(await alerts()).toMatchObject([{ body: 'Fire', order: { urgent: true }, isWhole: true }]);

  await tab.commands.setSetting('notifications.urgent', false);
  await order('Flood', { urgent: true }, deck);
  await tab.message(deck, 'Flood');
  expect(await alerts()).toEqual([]);
});

test('G6: ticks made offline merge, travel without their message, and outlive an edit of other items', async () => {
  const { server, owner, member, general } = await setUp();
  const text = '- [ ] Fuel\n- [ ] Water\n- [ ] Radio';
  const id = await owner.send(general, text);
  const [fuel, water, radio] = tasksOf(text).map(({ key }) => key);
  const devices = [await openDevice(server, owner), await openDevice(server, member)];
  const [first, second] = devices.map(({ tab }) => tab);
  const [list] = [await first.message(general, text), await second.message(general, text)];
  const tickers = (tab) =>
    [fuel, water, radio].map((key) => tab.shown(general)[0]?.ticks?.[key]).map((tick) => tick?.done && tick.userId);
  for (const device of devices) await device.goOffline();
  await first.commands.tick(list, fuel, true);
  await first.commands.tick(list, radio, true);
  await second.commands.tick(list, water, true);
  await second.commands.tick(list, fuel, true);
  await second.commands.tick(second.shown(general)[0], fuel, false);
  for (const device of devices) {
    await device.goOnline();
    await device.tab.drained();
  }
  for (const tab of [first, second]) await expect.poll(() => tickers(tab)).toEqual([owner.id, member.id, owner.id]);
  expect(second.shown(general)[0].seq).toBe(list.seq);

  await owner.edit(id, '- [ ] Water\n- [ ] Fuel\n- [ ] Satellite phone');
  await expect.poll(() => tickers(second)).toEqual([owner.id, member.id, undefined]);
});

test('G5: a tick is not lost to a page of history that was read before it', async () => {
  const { server, owner, member, general } = await setUp();
  const messageId = await owner.send(general, '- [ ] Fuel');
  await owner.sendMany(general, 400);
  const device = await openDevice(server, member);
  const { tab } = device;
  await tab.commands.setOptions({ dataSaver: true });
  await tab.store.write((transaction) => shedCache(transaction, 0));
  const page = device.link.hold(isNamed('History'), 'after');
  tab.timeline(general, 1);
  await page.reached;
  const item = tasksOf('- [ ] Fuel')[0].key;
  await owner.act({ kind: 'tick', channelId: general, messageId, item, done: true, seenSeq: 0 });
  await owner.send(general, 'After the tick');
  await expect.poll(() => tab.channel(general)?.latest?.text).toBe('After the tick');
  page.release();
  expect((await tab.message(general, '- [ ] Fuel')).ticks).toMatchObject({ [item]: { done: true } });
});
