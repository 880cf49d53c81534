import type { LiveListener, LiveSocket, LiveRequest } from '@/engine/sync/connection/ports';
import { linkSpeed } from './link-speed';
import { openLiveSocket } from './live-socket';

export { accounts } from './accounts';
export { provider } from './provider';
export { request } from './request';
// Exported here to share the transport's chunk, so a tab that has reached its server can also send.
export { ServerCalls } from '@/engine/sync/connection/server-calls';
export { createOnlineWork } from '@/engine/sync/online-work';
export { generateDeviceKey, signerOf } from '@/engine/parcels/device-key';
export { keepStandby, leaveSignOut } from '@/engine/parcels/standby';
export { parcelsOf, tabCourier } from '../parcels/tab-parcels';
export { serverFor, transport } from './server';
export { serverClock } from './server-clock';

export function openLive(wanted: LiveRequest, listener: LiveListener): LiveSocket {
  const url = `${location.origin.replace(/^http/, 'ws')}/graphql`;
  return openLiveSocket({ url, speed: linkSpeed }, wanted, listener);
}
