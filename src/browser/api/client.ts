import type { LiveListener, LiveSocket, Ports, LiveRequest } from '@/engine/sync/connection/ports';
import { linkSpeed } from './link-speed';
import { openLiveSocket } from './live-socket';
import { request } from './request';
import { createTransport } from './transport';
import { createUploadTransport } from './tus';

export { accounts } from './accounts';
export { provider } from './provider';
export { request };
// Exported here to share the transport's chunk, so a tab that has reached its server can also send.
export { ServerCalls } from '@/engine/sync/connection/server-calls';
export { createOnlineWork } from '@/engine/sync/online-work';
export { generateDeviceKey, signerOf } from '@/engine/parcels/device-key';
export { keepStandby, leaveSignOut } from '@/engine/parcels/standby';
export { parcelsOf, tabCourier } from '../parcels/tab-parcels';
export { serverClock } from './server-clock';

export const transport = createTransport(request);

export function serverFor(accountId: string): Pick<Ports, 'transport' | 'uploads'> {
  return { transport, uploads: createUploadTransport('/uploads', { 'upload-account': accountId }) };
}

export function openLive(wanted: LiveRequest, listener: LiveListener): LiveSocket {
  const url = `${location.origin.replace(/^http/, 'ws')}/graphql`;
  return openLiveSocket({ url, speed: linkSpeed }, wanted, listener);
}
