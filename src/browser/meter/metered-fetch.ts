import type { TrafficKind } from '@/engine/meter/usage';
import { answerHeaderBytes, requestHeaderBytes } from './header-sizes';
import { meterBytes } from './tally';

let wasAnswered = true;

function sizeOf(body: RequestInit['body']): number {
  if (typeof body === 'string') return new TextEncoder().encode(body).length;
  if (body instanceof Blob) return body.size;
  return body && 'byteLength' in body ? body.byteLength : 0;
}

/** A fetch that counts what Resource Timing hides: the request, and the headers of its answer. */
export async function meteredFetch(kind: TrafficKind, input: RequestInfo | URL, init: RequestInit): Promise<Response> {
  const address = input instanceof Request ? input.url : input.toString();
  const sent = requestHeaderBytes(address, init.headers) + sizeOf(init.body);
  // Node has no navigator.
  const mayLeave = !init.signal?.aborted && (globalThis.navigator as Navigator | undefined)?.onLine !== false;
  try {
    const response = await fetch(input, init);
    wasAnswered = true;
    meterBytes(kind, sent + answerHeaderBytes(response.headers));
    return response;
  } catch (error) {
    // The request that meets an outage has probably left. Those that follow find no connection, and must not eat a budget.
    if (wasAnswered && mayLeave) meterBytes(kind, sent);
    wasAnswered = false;
    throw error;
  }
}
