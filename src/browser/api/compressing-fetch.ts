import { RequestError } from '@/engine/base/failures';

// A shorter body saves little more than the header that says it is compressed.
const LEAST_CHARACTERS = 512;
// What a firewall answers to a body that it cannot read, and our server to one that a proxy has tampered with.
const REFUSALS = [400, 403, 406, 415, 501];
// Some proxies only reset the connection, which looks like an outage.
const FAILURES_BEFORE_A_PLAIN_TRY = 2;

export type Fetch = (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>;

function deflate(text: string): Promise<ArrayBuffer> {
  return new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
}

/** Compresses bodies where the browser and the way to the server allow it. Each request must be safe to repeat. */
export function compressing(send: Fetch): Fetch {
  let isPossible = 'CompressionStream' in globalThis;
  let failures = 0;
  return async (input, init = {}) => {
    if (!isPossible || typeof init.body !== 'string' || init.body.length < LEAST_CHARACTERS) return send(input, init);
    if (failures >= FAILURES_BEFORE_A_PLAIN_TRY) {
      failures = 0;
      return send(input, init);
    }
    const headers = new Headers(init.headers);
    headers.set('content-encoding', 'deflate');
    try {
      const response = await send(input, { ...init, headers, body: await deflate(init.body) });
      failures = 0;
      return response;
    } catch (error) {
      if (!(error instanceof RequestError) || !REFUSALS.includes(error.observation.status ?? 0)) {
        failures++;
        throw error;
      }
      const response = await send(input, init);
      isPossible = false;
      return response;
    }
  };
}
