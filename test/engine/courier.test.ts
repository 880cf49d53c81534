import { expect, test } from 'vitest';
import { headerOf, readEnvelope, writeEnvelope } from '@/domain/parcels/envelope';
import { DAY, HOUR, MINUTE } from '@/domain/primitives/time';
import { BAG_LIMITS } from '@/engine/parcels/bag';
import { Parcels } from '@/engine/parcels/parcels';
import { keepStandby, leaveSignOut } from '@/engine/parcels/standby';
import { courierOf, isParcel, openParcelDevice } from '../support/parcel-device';
import { startWorkspace } from '../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const member = await workspace.owner.invite('Member');
  const author = await openParcelDevice(workspace.server, member);
  await author.goOffline();
  await author.tab.send(workspace.general, 'Handover note');
  return { ...workspace, member, author };
}

test('G15: a carrier keeps to Work offline, outlasts a captive portal, and brings the answer back', async () => {
  const { server, owner, general, author } = await setUp();
  const carrier = await openParcelDevice(server, owner);
  const parcel = await author.make();
  await carrier.tab.commands.setOptions({ workOffline: true });
  const { item } = await carrier.parcels.take(parcel);
  expect(item).toMatchObject({ state: 'waiting', label: { accountId: author.account.id } });
  const worker = courierOf(carrier);
  expect([await worker.deliver(true), carrier.link.requests.filter(isParcel)]).toEqual([null, []]);

  await carrier.tab.commands.setOptions({ workOffline: false });
  await expect.poll(() => carrier.bag.rules.get().workOffline).toBe(false);
  for (const status of [200, 400, 302]) {
    carrier.link.on(isParcel, { answer: { status, body: '<h1>Sign in to the Wi-Fi</h1>' } }, 1);
    expect(await worker.deliver(true)).toBeGreaterThan(0);
  }
  carrier.link.on(isParcel, { answer: { status: 429, headers: { 'retry-after': '120' } } }, 1);
  await worker.deliver(true);
  expect(await worker.deliver(true)).toBeGreaterThan(MINUTE);
  expect(carrier.link.requests.filter(isParcel)).toHaveLength(4);

  carrier.clockOffset = HOUR;
  carrier.link.on(isParcel, { lose: 'half of the answer' }, 1);
  carrier.courier.start();
  await expect.poll(carrier.bag.items.get).toMatchObject([{ state: 'answered' }]);
  expect(await owner.texts(general)).toEqual(['Handover note']);
  const answer = await carrier.bag.bytesOf(item.key);
  for (const bytes of [parcel, answer]) expect(await carrier.parcels.take(bytes)).toMatchObject({ wasKnown: true });

  await author.bag.add(answer);
  await expect.poll(author.parcels.lastOpened.get).toMatchObject({ sent: 1, stillWaiting: 0 });
  await expect.poll(author.bag.items.get).toEqual([]);
});

test('G15: a forgery displaces no parcel and is given up, and the bag is bounded in size and age', async () => {
  const { owner, general, author } = await setUp();
  const { bag } = author;
  const parcel = await author.make();
  const { label } = readEnvelope(parcel);
  const forgery = (length: number) => writeEnvelope(headerOf(label), new Uint8Array(length));
  for (const bytes of [forgery(0), parcel]) await bag.add(bytes);
  author.tab.stop();
  author.link.restore();
  expect(await author.courier.deliver(false)).toBeNull();
  expect(await owner.texts(general)).toEqual(['Handover note']);
  const undeliverable = (await bag.list()).filter(({ state }) => state !== 'answered');
  expect(undeliverable).toMatchObject([{ state: 'undeliverable', failure: { key: 'refusal.parcelAltered' } }]);

  for (let count = 2; count < BAG_LIMITS.items; count++) await bag.add(forgery(count));
  await expect(bag.add(forgery(1))).rejects.toThrow('parcel.bagFull');
  author.clockOffset = BAG_LIMITS.days * DAY;
  expect(await bag.list()).toEqual([]);
});

test('G16: a standby parcel goes without its account, and its answer waits for that', async () => {
  const { owner, member, general, author } = await setUp();
  const { tab, bag } = author;
  await keepStandby(tab.store, bag);
  const older = await bag.standbyOf(member.id);
  await keepStandby(tab.store, bag);
  expect(await bag.standbyOf(member.id)).toEqual(older);
  await tab.send(general, 'And more');
  await keepStandby(tab.store, bag);
  await bag.putStandby(older.parcel, older.item.standby);
  expect(tab.outbox.items.map(({ entry }) => entry.handedOver && !entry.parcelledAt)).toEqual([true, true]);
  expect(await author.courier.deliver(true)).toBeNull();

  tab.stop();
  author.link.restore();
  await author.courier.deliver(false);
  expect(await owner.texts(general)).toEqual(['Handover note', 'And more']);
  author.link.cut();
  new Parcels(await author.restart(), author.courier, author.serverClock);
  await expect.poll(() => author.tab.outbox.waitingCount).toBe(0);

  author.tab.stop();
  author.link.restore();
  await (await member.again()).signOutOtherDevices();
  await author.courier.deliver(false);
  expect(author.link.requests.filter(isParcel)).toHaveLength(1);
  author.clockOffset = HOUR;
  await author.courier.deliver(false);
  expect(await bag.list()).toMatchObject([{ label: { refusal: 'revoked' } }]);
});

test('G16: the standby parcel of someone who works offline sends nothing, and a sign-out takes its place', async () => {
  const { owner, member, general, author } = await setUp();
  const { tab, bag, courier } = author;
  await tab.commands.setOptions({ workOffline: true });
  await expect.poll(() => bag.rules.get().workOffline).toBe(true);
  await keepStandby(tab.store, bag);
  courier.openAccountId = undefined;
  await bag.setRules({ workOffline: false, metered: false });
  author.link.restore();
  await courier.deliver(true);
  const { item, parcel } = await bag.standbyOf(member.id);
  expect([item.state, await owner.texts(general)]).toEqual(['answered', []]);
  expect(item.standby).toMatchObject({ count: 1, held: 1 });
  const reclaim = 'mutation ($parcel: String!) { reclaimParcel(parcel: $parcel) { kept } }';
  const reclaimed = await member.call(reclaim, { parcel: Buffer.from(parcel).toString('base64') });
  expect(JSON.stringify(reclaimed)).toContain('Handover note');

  await leaveSignOut(tab.store, bag);
  await courier.deliver(false);
  expect(await bag.list()).toEqual([]);
  await expect(member.channels()).rejects.toThrow();
});
