import type { AddressInfo } from 'node:net';
import { constants } from 'node:zlib';
import compress from '@fastify/compress';
import Fastify, { type FastifyServerOptions } from 'fastify';
import { recordLastSeen } from './accounts/presence';
import { prepareFirstWorkspace } from './accounts/workspaces';
import type { Database } from './db/tables';
import { handleRouteError } from './http/errors';
import { graphqlRoutes, MAX_REQUEST_BYTES } from './http/graphql';
import { webAppRoutes } from './http/web-app';
import { RateLimits } from './rate-limits';
import type { Services } from './services';
import { LiveHub } from './sync/live-hub';

export interface ServerOptions {
  db: Database;
  host: string;
  port: number;
  publicUrl?: URL;
  schemaFile: string;
  /** The static export. Without it only the API is served, as in development. */
  webRoot?: string;
  logger: FastifyServerOptions['logger'];
  now: () => number;
}

export interface RunningServer {
  port: number;
  ownerInvite: string | null;
  close: () => Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { db, now, publicUrl, schemaFile, webRoot } = options;
  const app = Fastify({
    logger: options.logger,
    bodyLimit: MAX_REQUEST_BYTES,
    forceCloseConnections: true,
  });
  const services: Services = {
    db,
    now,
    log: app.log,
    rateLimits: new RateLimits(),
    hub: new LiveHub(db, app.log, (viewer) => recordLastSeen(services, viewer)),
  };

  app.setErrorHandler(handleRouteError);
  app.addHook('onRequest', async (_, reply) => {
    reply.headers({ 'x-content-type-options': 'nosniff', 'referrer-policy': 'same-origin' });
  });
  app.addHook('onClose', () => services.hub.close());
  await app.register(compress, {
    globalDecompression: false,
    brotliOptions: { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } },
  });
  app.get('/healthz', () => 'ok');
  await app.register(graphqlRoutes, { services, schemaFile, publicUrl });
  if (webRoot) await app.register(webAppRoutes, { webRoot });

  const ownerInvite = await prepareFirstWorkspace(services);
  await app.listen({ host: options.host, port: options.port });
  return { port: (app.server.address() as AddressInfo).port, ownerInvite, close: () => app.close() };
}
