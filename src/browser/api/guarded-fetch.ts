import { concatBytes } from '@noble/hashes/utils.js';
import * as z from 'zod/mini';
import { phraseFields } from '@/domain/language/phrase';
import type { Bytes } from '@/domain/parcels/bytes';
import { countBytes } from '@/domain/text/clean';
import { RequestError } from '@/engine/base/failures';
import type { LinkSpeed } from '@/engine/base/link-speed';
import type { ServerClock } from '@/engine/base/server-clock';
import { meteredFetch } from '../meter/metered-fetch';

// Of a request and its answer together.
const HEADER_BYTES = 800;
// For an answer that does not say how long it was on the wire.
const USUAL_COMPRESSION = 4;

/** The body bytes of all unanswered requests. On a narrow link, a later request queues behind them. */
let bytesInFlight = 0;

const errorSchema = z.object({
  message: z.string(),
  extensions: z.object({ code: z.string(), field: z.optional(z.string()), ...phraseFields }),
});
const answerSchema = z.object({ data: z.optional(z.unknown()), errors: z.optional(z.array(errorSchema)) });

async function readBytes(response: Response, onProgress: () => void): Promise<Bytes> {
  const reader = response.body?.getReader();
  const parts: Uint8Array[] = [];
  for (;;) {
    onProgress();
    const chunk = await reader?.read();
    if (!chunk || chunk.done) return concatBytes(...parts);
    parts.push(chunk.value);
  }
}

/** Apollo only calls `text()`. A real body would encode and decode a large answer once more. */
function responseWith(text: string): Response {
  const response = new Response(null, { headers: { 'content-type': 'application/json' } });
  return Object.assign(response, { text: () => Promise.resolve(text) });
}

function errorIn(text: string): z.infer<typeof errorSchema> | undefined {
  // Only a failure needs parsing here. Apollo parses the rest.
  if (!text.includes('"errors":')) return undefined;
  try {
    return answerSchema.safeParse(JSON.parse(text)).data?.errors?.[0];
  } catch {
    return undefined;
  }
}

function sizeOf(body: RequestInit['body']): number {
  if (typeof body === 'string') return countBytes(body);
  return body instanceof ArrayBuffer ? body.byteLength : 0;
}

/** Gives up on silence, but not on slowness. */
async function fetchWhole(
  input: RequestInfo | URL,
  init: RequestInit,
  speed: LinkSpeed,
): Promise<{ response: Response; bytes: Bytes }> {
  const controller = new AbortController();
  let deadline: ReturnType<typeof setTimeout> | undefined;
  const allow = (time: number): void => {
    clearTimeout(deadline);
    deadline = setTimeout(() => controller.abort(), time);
  };

  try {
    const bodyBytes = sizeOf(init.body);
    bytesInFlight += bodyBytes;
    allow(speed.deadlineFor(bytesInFlight));
    const response = await meteredFetch('messages', input, {
      ...init,
      signal: controller.signal,
      redirect: 'manual',
      referrer: '',
    }).finally(() => (bytesInFlight -= bodyBytes));
    // A browser tells that there was a redirect, but not its status.
    if (response.type === 'opaqueredirect') throw new RequestError({ status: 302 });
    return { response, bytes: await readBytes(response, () => allow(speed.deadlineFor(0))) };
  } finally {
    clearTimeout(deadline);
  }
}

function failureOf({ status, headers }: Response, error: z.infer<typeof errorSchema> | undefined): RequestError {
  const observation = { status, code: error?.extensions.code, retryAfter: headers.get('retry-after') };
  return new RequestError(observation, error && { ...error.extensions, message: error.message });
}

/**
 * A fetch for GraphQL that turns every refusal into a RequestError. One that is `timed` tells the link's speed, so it
 * must be quick work for the server.
 */
export async function guardedFetch(
  input: RequestInfo | URL,
  init: RequestInit,
  { speed, clock, timed }: { speed: LinkSpeed; clock: ServerClock; timed: boolean },
): Promise<Response> {
  const startedAt = performance.now();
  const { response, bytes } = await fetchWhole(input, init, speed);
  const text = new TextDecoder().decode(bytes);
  const error = errorIn(text);
  // A captive portal's page has a date too.
  if (error || text.startsWith('{"data":')) clock.heard(response.headers.get('date'));
  if (!response.ok || error) throw failureOf(response, error);
  const answerBytes = Number(response.headers.get('content-length') ?? text.length / USUAL_COMPRESSION);
  if (timed) speed.answered(performance.now() - startedAt, HEADER_BYTES + sizeOf(init.body) + answerBytes);
  return responseWith(text);
}

/** Gives the answer's bytes or throws a RequestError. */
export async function postBytes(address: string, body: Bytes, speed: LinkSpeed): Promise<Bytes> {
  const init = { method: 'POST', body: body.slice().buffer, headers: { 'content-type': 'application/octet-stream' } };
  const { response, bytes } = await fetchWhole(address, init, speed).catch((error: unknown) => {
    throw error instanceof RequestError ? error : new RequestError({});
  });
  if (!response.ok) throw failureOf(response, errorIn(new TextDecoder().decode(bytes)));
  return bytes;
}
