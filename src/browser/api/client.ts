import type { LiveListener, LiveSocket, Ports, LiveRequest } from '@/engine/sync/connection/ports';
import { createAccountsApi } from './accounts';
import { openLiveSocket } from './live-socket';
import { createRequest } from './request';
import { createTransport } from './transport';
import { createUploadTransport } from './tus';

// Exported here to share the transport's chunk, so a tab that has reached its server can also send.
export { createOnlineWork } from '@/engine/sync/online-work';

const request = createRequest('/graphql');

export const transport = createTransport(request);
export const accounts = createAccountsApi(request);

export function serverFor(accountId: string): Pick<Ports, 'transport' | 'uploads'> {
  return { transport, uploads: createUploadTransport('/uploads', { 'upload-account': accountId }) };
}

export function openLive(request: LiveRequest, listener: LiveListener): LiveSocket {
  return openLiveSocket({ url: `${location.origin.replace(/^http/, 'ws')}/graphql` }, request, listener);
}
