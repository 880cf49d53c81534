import { toBase64 } from '@/domain/primitives/base64';
import { SECOND } from '@/domain/primitives/time';
import { QUOTA_HEADER } from '@/domain/workspace/quotas';
import { RequestError } from '@/engine/base/failures';
import type { Part } from '@/engine/files/upload';
import type { Upload } from '@/engine/store/schema';
import type { UploadTransport } from '@/engine/sync/connection/ports';
import { meteredFetch } from '../meter/metered-fetch';
import { linkSpeed } from './link-speed';

const DEADLINE = 20 * SECOND;
// The server copies and hashes the whole file before it answers a join.
const SLOWEST_JOIN_BYTES_PER_MS = 10_000;

interface Call {
  method: 'POST' | 'HEAD' | 'PATCH' | 'DELETE';
  id?: string;
  headers?: Record<string, string>;
  body?: Blob;
  deadline?: number;
  /** Statuses of our own server that are answers, not failures. */
  allow?: number[];
}

type Described = Pick<Upload, 'id' | 'name' | 'type' | 'sha256'>;

/** Also for a file that is no entry of the outbox. */
export interface TusClient extends UploadTransport {
  create: (upload: Described, part: Part, signal: AbortSignal) => Promise<boolean>;
  remove: (id: string, signal: AbortSignal) => Promise<unknown>;
}

function encodeMetadata(metadata: Record<string, string | null>): string {
  const base64 = (text: string): string => toBase64(new TextEncoder().encode(text));
  return Object.entries(metadata)
    .flatMap(([key, value]) => (value ? `${key} ${base64(value)}` : []))
    .join(',');
}

function describe({ id, name, type, sha256 }: Described): string {
  return encodeMetadata({ id, filename: name, filetype: type, sha256 });
}

function offsetIn({ headers }: Response): number {
  const offset = headers.get('upload-offset') ?? '';
  if (!/^\d+$/.test(offset)) throw new RequestError({});
  return Number(offset);
}

/**
 * The tus requests that the app needs. A stock client keeps its own queue, retries and storage,
 * which would stand beside the outbox's and could not run in the service worker.
 */
export function createUploadTransport(endpoint: string, ownHeaders: Record<string, string>): TusClient {
  async function call(
    { method, id, headers, body, deadline = DEADLINE, allow = [] }: Call,
    signal: AbortSignal,
  ): Promise<Response> {
    // Not AbortSignal.timeout, which would keep each request's body alive until its time was up.
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const timer = setTimeout(abort, signal.aborted ? 0 : deadline * linkSpeed.stretch);
    signal.addEventListener('abort', abort);
    const response = await meteredFetch('files', id ? `${endpoint}/${id}` : endpoint, {
      method,
      body,
      headers: { 'tus-resumable': '1.0.0', ...ownHeaders, ...headers },
      signal: stop.signal,
      redirect: 'error',
    })
      .catch(() => {
        throw new RequestError({ timedOut: stop.signal.aborted });
      })
      .finally(() => {
        clearTimeout(timer);
        signal.removeEventListener('abort', abort);
      });
    // The headers are the whole answer, so a body that breaks off is no failure.
    await response.body?.cancel().catch(() => undefined);

    const { status } = response;
    const isOurs = response.headers.has('tus-resumable');
    if (isOurs && (response.ok || allow.includes(status))) return response;
    throw new RequestError({
      status,
      code: isOurs ? 'UPLOAD' : undefined,
      retryAfter: response.headers.get('retry-after'),
      quota: response.headers.get(QUOTA_HEADER),
    });
  }

  return {
    create: async (upload, part, signal) => {
      const headers: Record<string, string> =
        part.id === upload.id
          ? { 'upload-metadata': describe(upload) }
          : { 'upload-metadata': encodeMetadata({ id: part.id }), 'upload-concat': 'partial' };
      headers['upload-length'] = String(part.length);
      return (await call({ method: 'POST', headers, allow: [409] }, signal)).ok;
    },
    offsetOf: async ({ id }, signal) => {
      const response = await call({ method: 'HEAD', id, allow: [404, 410] }, signal);
      return response.ok ? offsetIn(response) : null;
    },
    append: async ({ id }, { offset, bytes }, signal) => {
      const headers = { 'upload-offset': String(offset), 'content-type': 'application/offset+octet-stream' };
      return offsetIn(await call({ method: 'PATCH', id, headers, body: bytes }, signal));
    },
    remove: (id, signal) => call({ method: 'DELETE', id, allow: [404, 410] }, signal),
    join: async (upload, parts, signal) => {
      const addresses = parts.map(({ id }) => `/uploads/${id}`).join(' ');
      const headers = { 'upload-metadata': describe(upload), 'upload-concat': `final;${addresses}` };
      await call(
        { method: 'POST', headers, deadline: DEADLINE + Math.round(upload.size / SLOWEST_JOIN_BYTES_PER_MS) },
        signal,
      );
    },
  };
}
