import type { FastifyError, FastifyInstance } from 'fastify';
import { tooLarge, UnreadableParcel } from '@/domain/parcels/refusals';
import { limits } from '@/domain/validation/limits';
import { answerParcel } from '../parcels/answer-parcel';
import { RateLimitError } from '../runtime/rate-limits';
import type { Services } from '../services';
import { routeErrorHandler, sendError } from './errors';

/** A parcel's signature is the whole of its sign-in, so anyone may deliver it, from any origin. */
export function parcelRoutes(app: FastifyInstance, { services }: { services: Services }, done: () => void): void {
  const handleOtherError = routeErrorHandler(services);

  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, parsed) => parsed(null, body));
  app.setErrorHandler((error: FastifyError, request, reply) => {
    if (error.statusCode === 413) return sendError(reply, 413, 'BAD_USER_INPUT', tooLarge().phrase);
    if (error instanceof UnreadableParcel) return sendError(reply, 400, error.code, error.phrase);
    if (error instanceof RateLimitError)
      return sendError(reply.header('retry-after', error.retryAfterSeconds), 429, error.code, error.phrase);
    return handleOtherError(error, request, reply);
  });

  app.post<{ Body: Buffer | undefined }>(
    '/parcels',
    { bodyLimit: limits.parcelBytes, compress: false, onRequest: ({ ip }) => services.rateLimits.spendDelivery(ip) },
    async ({ body = [] }, reply) => {
      // Whose it is has yet to be seen, so it waits with all who have not signed in.
      await services.turns.next('');
      const answer = await answerParcel(services, new Uint8Array(body));
      return reply.type('application/octet-stream').send(Buffer.from(answer));
    },
  );
  done();
}
