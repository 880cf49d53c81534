import type { FastifyReply, FastifyRequest } from 'fastify';
import { sendError } from './errors';

function isOwnOrigin({ headers, host }: FastifyRequest, publicUrl: URL | undefined): boolean {
  const { origin } = headers;
  // Opening an address sends the cookie and no origin. A site could repeat that with guesses, to be compressed with the answer.
  if (origin === undefined)
    return headers['sec-fetch-site'] !== 'cross-site' && headers['sec-fetch-site'] !== 'same-site';
  if (origin === publicUrl?.origin) return true;
  return URL.canParse(origin) && new URL(origin).host === host;
}

/** Keeps other sites' pages from using a visitor's cookie, over HTTP and sockets alike. */
export function refuseOtherOrigins(
  publicUrl: URL | undefined,
): (request: FastifyRequest, reply: FastifyReply) => Promise<void> {
  return async (request, reply) => {
    if (!isOwnOrigin(request, publicUrl)) await sendError(reply, 403, 'FORBIDDEN', 'refusal.otherOrigin');
  };
}
