import * as z from 'zod/mini';
import { phraseFields } from '@/domain/language/phrase';
import { SECOND } from '@/domain/primitives/time';
import { countBytes } from '@/domain/text/clean';
import { RequestError } from '@/engine/base/failures';

const LONGEST_SILENCE = 10 * SECOND;
// 16 kbit/s. A browser does not report how an upload is going, so its deadline has to assume the worst.
const SLOWEST_BYTES_PER_MS = 2;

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

/** A fetch that gives up on silence, but not on slowness, and turns every failure into a RequestError. */
export async function guardedFetch(input: RequestInfo | URL, init: RequestInit = {}): Promise<Response> {
  const controller = new AbortController();
  let deadline: ReturnType<typeof setTimeout> | undefined;
  const allow = (time: number): void => {
    clearTimeout(deadline);
    deadline = setTimeout(() => controller.abort(), time);
  };

  try {
    const bodyBytes = typeof init.body === 'string' ? countBytes(init.body) : 0;
    bytesInFlight += bodyBytes;
    allow(LONGEST_SILENCE + bytesInFlight / SLOWEST_BYTES_PER_MS);
    const response = await fetch(input, {
      ...init,
      signal: controller.signal,
      redirect: 'manual',
      referrer: '',
    }).finally(() => (bytesInFlight -= bodyBytes));
    // A browser tells that there was a redirect, but not its status.
    if (response.type === 'opaqueredirect') throw new RequestError({ status: 302 });
    const text = await readText(response, () => allow(LONGEST_SILENCE));
    const error = errorIn(text);
    if (response.ok && !error) return responseWith(text);

    const { status, headers } = response;
    const observation = { status, code: error?.extensions.code, retryAfter: headers.get('retry-after') };
    throw new RequestError(observation, error && { ...error.extensions, message: error.message });
  } finally {
    clearTimeout(deadline);
  }
}
