import { wrap } from 'idb';
import { expect } from 'vitest';
import { LOCKS_KEY, withRegistry } from '@/browser/account/registry';
import { trySecret } from '@/browser/locks/secret';
import { newLock } from '@/browser/locks/turning';
import { REGISTRY_STORE } from '@/browser/storage/names';
import { armour, unarmour } from '@/domain/parcels/armour';
import { createCipher } from '@/engine/locking/cipher';
import { generateDeviceKey, registerDeviceKey } from '@/engine/parcels/device-key';
import { Parcels } from '@/engine/parcels/parcels';
import { keepStandby } from '@/engine/parcels/standby';
import { inBagDatabase } from '@/engine/parcels/bag-database';
import { Connection } from '@/engine/store/connection';
import { saveDeviceKey } from '@/engine/store/device-key';
import { migrations } from '@/engine/store/migrations';
import { ServerCalls } from '@/engine/sync/connection/server-calls';
import type { Api } from '../support/api';
import { connectDevice } from '../support/device';
import { courierOf, deliver } from '../support/parcel-device';
import type { TestServer } from '../support/server';
import { fillStores, readStores } from '../support/stored-device';

const PIN = '2580';

const TEXTS = ['Sample that was answered', 'Sample in a parcel', 'Sample on standby'];

/** A locked account that is offline, with an answer on its way back, a parcel on its way out, and a standby parcel. */
export async function recordLockedDevice(server: TestServer, account: Api) {
  const { id, email, cookie } = account;
  const channelId = await account.createChannel('sample-camp');
  const key = await generateDeviceKey('exportable');
  const { lock, cipher } = await newLock({ id, name: 'Sample' }, { secret: PIN, isNumeric: true, lockAfter: null }, key);
  const device = Object.assign(await connectDevice(server, account), { cipher });
  const tab = (device.tab = await device.openTab());
  await tab.store.write((transaction) => saveDeviceKey(transaction, key));
  await registerDeviceKey(tab.store, new ServerCalls(tab.store, tab.ports));
  await expect.poll(() => tab.channel(channelId)?.hasHistory).toBe(true);
  await device.goOffline();

  const courier = courierOf(device);
  const parcels = new Parcels(tab, courier, device.serverClock);
  const parcelWith = async (text: string) => {
    await tab.send(channelId, text);
    return (await parcels.make({ answerBytes: 10_000, withFiles: false })).bytes;
  };
  const answer = armour(await deliver(server, await parcelWith(TEXTS[0]!)));
  const parcel = armour(await parcelWith(TEXTS[1]!));
  await tab.send(channelId, TEXTS[2]!);
  await keepStandby(tab.store, courier.bag);
  tab.stop();

  const [vault, bag] = [await device.database(), (await wrap(device.factory.open('bag')))!];
  const locks = { people: [lock], open: null, leftovers: [] };
  const databases = { version: vault.version, vault: await readStores(vault), bag: await readStores(bag) };
  return { account: { id, email, cookie }, channelId, locks, answer, parcel, ...databases };
}

export async function expectLockedDeviceWhole(server: TestServer, recorded) {
  const { channelId } = recorded;
  const account = Object.assign(server.stranger(), recorded.account);
  await withRegistry((registry) => registry.put(REGISTRY_STORE, recorded.locks, LOCKS_KEY));
  const cipher = createCipher((await trySecret(account.id, PIN))!);
  const device = Object.assign(await connectDevice(server, account), { cipher });
  const released = migrations.slice(0, recorded.version);
  await fillStores(await new Connection(device.ports().database, released, { onLost() {}, onBlocked() {} }).get(), recorded.vault);
  await inBagDatabase({ factory: device.factory, name: 'bag' }, 'readonly', async () => {});
  await fillStores((await wrap(device.factory.open('bag')))!, recorded.bag);
  const bytesOf = (text: string) => unarmour(new TextEncoder().encode(text))[0] as Uint8Array<ArrayBuffer>;

  await deliver(server, bytesOf(recorded.parcel));
  expect(await account.texts(channelId)).toEqual(TEXTS.slice(0, 2));
  device.link.cut();
  const tab = await device.openTab();
  const courier = courierOf(device);
  const opened = await new Parcels(tab, courier, device.serverClock).take(bytesOf(recorded.answer));
  expect(opened).toMatchObject({ kind: 'opened', sent: 1, stillWaiting: 2 });
  await expect.poll(() => tab.texts(channelId)).toEqual(TEXTS);
  tab.stop();
  device.link.restore();
  await courier.deliver(true);
  expect(await account.texts(channelId)).toEqual(TEXTS);
}
