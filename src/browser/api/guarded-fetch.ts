import * as z from 'zod/mini';
import { phraseFields } from '@/domain/language/phrase';
import { countBytes } from '@/domain/text/clean';
import { RequestError } from '@/engine/base/failures';
import type { LinkSpeed } from '@/engine/base/link-speed';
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

async function readText(response: Response, onProgress: () => void): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (;;) {
    onProgress();
    const chunk = await reader?.read();
    if (!chunk || chunk.done) return text + decoder.decode();
    text += decoder.decode(chunk.value, { stream: true });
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

/**
 * A fetch that gives up on silence, but not on slowness, and turns every failure into a RequestError. One that is
 * `timed` tells the link's speed, so it must be quick work for the server.
 */
export async function guardedFetch(
  input: RequestInfo | URL,
  init: RequestInit,
  { speed, timed }: { speed: LinkSpeed; timed: boolean },
): Promise<Response> {
  const startedAt = performance.now();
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
    const text = await readText(response, () => allow(speed.deadlineFor(0)));
    const error = errorIn(text);
    const { status, headers } = response;
    if (response.ok && !error) {
      const answerBytes = Number(headers.get('content-length') ?? text.length / USUAL_COMPRESSION);
      if (timed) speed.answered(performance.now() - startedAt, HEADER_BYTES + bodyBytes + answerBytes);
      return responseWith(text);
    }

    const observation = { status, code: error?.extensions.code, retryAfter: headers.get('retry-after') };
    throw new RequestError(observation, error && { ...error.extensions, message: error.message });
  } finally {
    clearTimeout(deadline);
  }
}
