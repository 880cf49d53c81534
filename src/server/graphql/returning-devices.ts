import type { preHandlerAsyncHookHandler } from 'fastify';
import * as z from 'zod/mini';
import { PROBE_ROWS } from '@/domain/protocol/operations';
import { sendError } from '../http/errors';
import type { Admission } from '../runtime/admission';
import { RateLimitError } from '../runtime/rate-limits';

/** An app's first request after a gap. It makes no other until that is answered. */
const probeSchema = z.union([
  z.object({ operationName: z.literal('Changes'), variables: z.object({ limit: z.literal(PROBE_ROWS) }) }),
  z.object({
    operationName: z.literal('ApplyOperations'),
    variables: z.object({
      batch: z.object({ packedOperations: z.custom((all) => Array.isArray(all) && all.length === 0) }),
    }),
  }),
]);

/** Tells a device when to come back, if too many are returning at once. */
export function paceReturningDevices(admission: Admission): preHandlerAsyncHookHandler {
  return async ({ body }, reply) => {
    const seconds = probeSchema.safeParse(body).success ? admission.admit() : 0;
    if (seconds === 0) return;
    const { code, phrase } = new RateLimitError(seconds);
    return sendError(reply.header('retry-after', seconds), 503, code, phrase);
  };
}
