import { createHash } from 'node:crypto';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { AwsV4Signer } from 'aws4fetch';
import { SECOND } from '@/domain/primitives/time';
import { reasonOf } from '../runtime/operator-error';
import type { BucketAddress } from './bucket-address';
import { StoreUnavailable } from './file-store';

const LONGEST_SILENCE = 10 * SECOND;
// S3 asks that a 500 or 503 be tried again, and a connection that was kept open may have been closed.
const RETRY_PAUSES = [50, 400];

export interface BucketRequest {
  method: 'GET' | 'HEAD' | 'PUT' | 'POST' | 'DELETE';
  /** Below the prefix. Without it, the request is about the bucket. */
  key?: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  body?: Buffer;
}

class Silence extends StoreUnavailable {
  constructor() {
    super(`The store at FILES_URL was silent for ${LONGEST_SILENCE / SECOND} seconds.`);
  }
}

/** The store has answered with an error. Only its code is kept, since its text can repeat the key and the signature. */
export class StoreRefusal extends StoreUnavailable {
  readonly reason: string;

  constructor(
    readonly status: number,
    xml: string,
  ) {
    const reason = /<Code>(\w{1,60})</.exec(xml)?.[1] ?? '';
    super(`The store at FILES_URL answered ${`${status} ${reason}`.trim()}.`);
    this.reason = reason;
  }
}

function unreachable(error: unknown): StoreUnavailable {
  if (error instanceof StoreUnavailable) return error;
  return new StoreUnavailable(`The store at FILES_URL cannot be reached: ${reasonOf(error)}.`);
}

/** Only the wait for the store is timed, and not a slow reader. */
export async function* bodyOf(response: IncomingMessage): AsyncIterable<Buffer> {
  const watch = (): NodeJS.Timeout => setTimeout(() => response.destroy(new Silence()), LONGEST_SILENCE);
  let timer = watch();
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      clearTimeout(timer);
      yield chunk;
      timer = watch();
    }
  } catch (error) {
    throw unreachable(error);
  } finally {
    clearTimeout(timer);
  }
}

export async function textOf(response: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of bodyOf(response)) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

/** Not `fetch`, which cannot tell a large body that is still going out from a store that is silent. */
function exchange(url: URL, method: string, headers: Headers, body?: Buffer): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const options = { method, headers: Object.fromEntries(headers), timeout: LONGEST_SILENCE };
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options, (response) => {
      request.setTimeout(0);
      resolve(response);
    });
    request.on('timeout', () => request.destroy(new Silence()));
    request.on('error', (error) => reject(unreachable(error)));
    request.end(body);
  });
}

/** Signs and sends. Redirects are not followed, so nothing goes to any host but the one named. */
export class BucketRequests {
  readonly #address: BucketAddress;
  readonly #signingKeys = new Map<string, ArrayBuffer>();

  constructor(address: BucketAddress) {
    this.#address = address;
  }

  /** Resolves with a success, whose body the caller has to read. */
  async send(request: BucketRequest): Promise<IncomingMessage> {
    for (const pause of RETRY_PAUSES) {
      try {
        return await this.#sendOnce(request);
      } catch (error) {
        if (error instanceof Silence || (error instanceof StoreRefusal && error.status < 500)) throw error;
        await sleep(pause);
      }
    }
    return this.#sendOnce(request);
  }

  async #sendOnce({ method, key, query, headers, body }: BucketRequest): Promise<IncomingMessage> {
    const { url: base, prefix, ...credentials } = this.#address;
    const url = new URL(key === undefined ? base : base + prefix + key);
    url.search = new URLSearchParams(query).toString();
    // With this hash, the store refuses a body that was changed on the way.
    const hash = createHash('sha256').update(body ?? '');
    const signed = await new AwsV4Signer({
      ...credentials,
      method,
      url: url.href,
      headers: { ...headers, 'x-amz-content-sha256': hash.digest('hex') },
      service: 's3',
      cache: this.#signingKeys,
    }).sign();
    const response = await exchange(signed.url, method, signed.headers, body);
    const status = response.statusCode ?? 0;
    if (status < 300) return response;
    throw new StoreRefusal(status, await textOf(response));
  }
}
