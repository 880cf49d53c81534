import { expect, onTestFinished } from 'vitest';
import { postBytes } from '@/browser/api/guarded-fetch';
import { Bag } from '@/engine/parcels/bag';
import { Courier } from '@/engine/parcels/courier';
import { Parcels } from '@/engine/parcels/parcels';
import type { Api } from './api';
import { openDevice } from './device';
import type { SeenRequest } from './fault-proxy';

type Device = Awaited<ReturnType<typeof openDevice>>;

export const isParcel = ({ url }: SeenRequest) => url === '/parcels';

/** As another tab or the worker has one. It delivers only when it is told to, or once it is started. */
export function courierOf(device: Device) {
  const { clock, speed, reportError } = device.ports();
  const bag = new Bag({ factory: device.factory, name: 'bag', now: clock.now, announce: () => {} });
  const post = (parcel) => postBytes(`${device.link.url}/parcels`, parcel, speed);
  const courier = new Courier(bag, { clock, random: Math.random, post, takeTurn: (work) => work(), reportError });
  onTestFinished(() => courier.stop());
  return courier;
}

/** A device that has registered its key, and has nothing left to send. */
export async function openParcelDevice(server: Parameters<typeof openDevice>[0], account: Api) {
  const device = await openDevice(server, account);
  const courier = courierOf(device);
  const parcels = new Parcels(device.tab, courier, device.serverClock);
  await expect.poll(parcels.readiness.get).toBe('ready');
  await device.tab.drained();
  const make = async (answerBytes = 20_000) => {
    const made = await parcels.make({ answerBytes, withFiles: false });
    await parcels.noteHandedOver(made);
    return made.bytes;
  };
  return Object.assign(device, { parcels, courier, bag: courier.bag, make });
}

/** Takes a parcel straight to the server, and gives its answer. */
export async function deliver(server: { url: () => string }, parcel: Uint8Array) {
  const response = await fetch(`${server.url()}/parcels`, { method: 'POST', body: parcel });
  expect(response.status).toBe(200);
  return new Uint8Array(await response.arrayBuffer());
}
