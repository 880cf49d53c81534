import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { isAppPath, pathAfterReconnect, RECONNECT_PATH } from '@/domain/protocol/app-paths';
import { misuse } from '@/domain/validation/errors';
import { sendError } from './errors';

/** Allows the shell's own inline scripts by hash, and nothing from any other host. */
function contentSecurityPolicy(shell: string): string {
  const hashes = Array.from(
    shell.matchAll(/<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs),
    ([, script = '']) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  return [
    "default-src 'self'",
    `script-src 'self' ${hashes.join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    // Pictures that have not been sent yet.
    "img-src 'self' blob: data:",
    // The chime.
    "media-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Serves the static export. One shell answers every page. */
export async function webAppRoutes(app: FastifyInstance, { webRoot }: { webRoot: string }): Promise<void> {
  const shell = readFileSync(join(webRoot, 'index.html'), 'utf8');
  const policy = contentSecurityPolicy(shell);
  const hashedFolders = [join(webRoot, '_next', 'static', sep), join(webRoot, 'languages', sep)];

  app.addHook('onRequest', async (_, reply) => {
    reply.headers({ 'content-security-policy': policy, 'referrer-policy': 'same-origin' });
  });

  await app.register(fastifyStatic, {
    root: webRoot,
    wildcard: false,
    index: false,
    preCompressed: true,
    cacheControl: false,
    setHeaders: (response, path) => {
      const isHashed = hashedFolders.some((folder) => path.startsWith(folder));
      response.setHeader('cache-control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });

  app.get(RECONNECT_PATH, ({ url }, reply) =>
    reply.header('cache-control', 'no-store').redirect(pathAfterReconnect(url.slice(RECONNECT_PATH.length)), 303),
  );

  app.get('/*', (request, reply) => {
    const [path = ''] = request.url.split('?');
    const isPage = isAppPath(path);
    if (!isPage && !request.headers.accept?.includes('text/html')) {
      return sendError(reply, 404, 'NOT_FOUND', misuse('There is nothing at this address.'));
    }
    return reply
      .code(isPage ? 200 : 404)
      .type('text/html; charset=utf-8')
      .header('cache-control', 'no-cache')
      .send(shell);
  });
}
