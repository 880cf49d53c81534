import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { isAppPath, pathAfterReconnect, RECONNECT_PATH } from '@/domain/protocol/app-paths';
import { HOLD_COOKIE, WORKER_PATH } from '@/domain/protocol/release';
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

function holdsReleasesBack({ routeOptions, headers }: FastifyRequest): boolean {
  return routeOptions.url === WORKER_PATH && (headers.cookie ?? '').split(/;\s*/).includes(HOLD_COOKIE);
}

// Chromium then leaves 130 bytes of these out of each request that the page makes.
const NO_CLIENT_HINTS = 'ch-ua=(), ch-ua-mobile=(), ch-ua-platform=()';

/** Serves the static export. One shell answers every page. */
export async function webAppRoutes(app: FastifyInstance, { webRoot }: { webRoot: string }): Promise<void> {
  const shellPath = join(webRoot, 'index.html');
  const shell = readFileSync(shellPath, 'utf8');
  const policy = contentSecurityPolicy(shell);
  const hashedFolders = [join(webRoot, '_next', 'static', sep), join(webRoot, 'languages', sep)];

  app.addHook('onRequest', async (request, reply) => {
    // A browser keeps its worker when the check fails. It repeats this answer by itself until the cookie goes.
    if (holdsReleasesBack(request)) {
      return reply.code(409).headers({ 'cache-control': 'private, max-age=86400', vary: 'cookie' }).send();
    }
    reply.headers({ 'content-security-policy': policy, 'referrer-policy': 'same-origin' });
    return undefined;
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
      if (path.startsWith(shellPath)) response.setHeader('permissions-policy', NO_CLIENT_HINTS);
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
      .headers({ 'cache-control': 'no-cache', 'permissions-policy': NO_CLIENT_HINTS })
      .send(shell);
  });
}
