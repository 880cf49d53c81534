import type { Ports } from '@/engine/sync/connection/ports';
import { request } from './request';
import { createTransport } from './transport';
import { createUploadTransport } from './tus';

// Apart from `client.ts`, since the service worker needs none of the rest.

export const transport = createTransport(request);

export function serverFor(accountId: string): Pick<Ports, 'transport' | 'uploads'> {
  return { transport, uploads: createUploadTransport('/uploads', { 'upload-account': accountId }) };
}
