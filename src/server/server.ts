import type { AddressInfo } from 'node:net';
import { constants } from 'node:zlib';
import compress from '@fastify/compress';
import Fastify, { type FastifyServerOptions } from 'fastify';
import { HOUR } from '@/domain/time';
import { recordLastSeen } from './accounts/presence';
import { pictureRoutes } from './accounts/profile';
import { publishConfiguration } from './accounts/workspace-row';
import { prepareFirstWorkspace } from './accounts/workspaces';
import { Background } from './background';
import type { Database } from './db/tables';
import { FileDisk } from './files/disk';
import { downloadRoutes } from './files/download-routes';
import { sweepFiles } from './files/sweep';
import { uploadRoutes } from './files/upload-routes';
import { handleRouteError } from './http/errors';
import { graphqlRoutes, MAX_REQUEST_BYTES } from './http/graphql';
import { webAppRoutes } from './http/web-app';
import type { Network } from './previews/fetch-page';
import { PushService } from './push/push-service';
import { RateLimits } from './rate-limits';
import type { Services } from './services';
import { cleanUp } from './sync/clean-up';
import { LiveHub } from './sync/live-hub';

export interface ServerOptions {
  db: Database;
  dataDir: string;
  maxFileBytes: number;
  pushOrigins: string[];
  previewNetwork?: Network;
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
  services: Services;
  /** As `METHOD /path`. */
  routes: string[];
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
  const background = new Background(app.log);
  const services: Services = {
    db,
    background,
    disk: new FileDisk(options.dataDir),
    maxFileBytes: options.maxFileBytes,
    now,
    log: app.log,
    push: await PushService.open(db, options.pushOrigins, publicUrl),
    previewNetwork: options.previewNetwork,
    rateLimits: new RateLimits(),
    hub: new LiveHub(db, background, (viewer) => recordLastSeen(services, viewer)),
  };

  const routes: string[] = [];
  app.addHook('onRoute', ({ method, url }) => void routes.push(...[method].flat().map((name) => `${name} ${url}`)));
  app.setErrorHandler(handleRouteError);
  app.addHook('onRequest', async (_, reply) => {
    reply.headers({ 'x-content-type-options': 'nosniff', 'referrer-policy': 'same-origin' });
  });
  app.addHook('onClose', async () => {
    services.hub.close();
    await background.stop();
  });
  await app.register(compress, {
    globalDecompression: false,
    brotliOptions: { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } },
  });
  app.get('/healthz', () => 'ok');
  await app.register(graphqlRoutes, { services, schemaFile, publicUrl });
  await app.register(uploadRoutes, { services, publicUrl });
  await app.register(downloadRoutes, { services });
  await app.register(pictureRoutes, { services });
  if (webRoot) await app.register(webAppRoutes, { webRoot });

  const ownerInvite = await prepareFirstWorkspace(services);
  await publishConfiguration(services);
  const tidy = (): Promise<void> => sweepFiles(services).then(() => cleanUp(services));
  background.run(tidy());
  background.every(HOUR, tidy);
  await app.listen({ host: options.host, port: options.port });
  return { port: (app.server.address() as AddressInfo).port, services, routes, ownerInvite, close: () => app.close() };
}
