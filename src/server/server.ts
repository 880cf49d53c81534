import type { Server as HttpsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { constants } from 'node:zlib';
import compress from '@fastify/compress';
import Fastify, { LogController, type FastifyInstance } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { scheduleGuestWatch } from './accounts/guest-watch';
import { publishConfiguration } from './accounts/workspace-row';
import { prepareFirstWorkspace } from './accounts/workspaces';
import { noteEarlierCrowds } from './channels/crowding';
import { graphqlRoutes, MAX_REQUEST_BYTES } from './graphql/routes';
import { downloadRoutes } from './http/download-routes';
import { routeErrorHandler } from './http/errors';
import { exportRoutes } from './http/export-routes';
import { healthRoutes } from './http/health-routes';
import { parcelRoutes } from './http/parcel-routes';
import { pictureRoutes } from './http/picture-routes';
import { webAppRoutes } from './http/web-app';
import { incomingWebhookRoutes } from './incoming-webhooks/routes';
import { resumeMerges } from './merging/merge';
import { scheduleImports } from './imports/jobs/schedule';
import { scheduleCleanUp } from './operating/clean-up';
import { prepareGracefulStop } from './operating/graceful-stop';
import { logRequests } from './operating/log';
import { checkClock } from './operating/trusted-clock';
import { scheduleRepeats } from './orders/repeats';
import { scheduleDeliveries } from './outgoing-webhooks/schedule';
import { scheduleIndexing } from './search-index/indexer';
import { closeServices, openServices, type ServiceOptions, type Services } from './services';
import { uploadRoutes } from './uploads/upload-routes';

// The most that Linux allows as it comes. One that finds no room tries again only after seconds.
const WAITING_CONNECTIONS = 4_096;

export interface Certificate {
  cert: Buffer;
  key: Buffer;
}

export interface ServerOptions extends ServiceOptions {
  host: string;
  port: number;
  certificate?: Certificate;
  /** The addresses and ranges whose forwarded headers are believed. */
  trustedProxies?: string[];
  schema: GraphQLSchema;
  /** The static export. Without it only the API is served, as in development. */
  webRoot?: string;
}

export interface RunningServer {
  port: number;
  services: Services;
  /** As `METHOD /path`. */
  routes: string[];
  ownerInvite: string | null;
  replaceCertificate: (certificate: Certificate) => void;
  close: () => Promise<void>;
}

async function addRoutes(app: FastifyInstance, services: Services, options: ServerOptions): Promise<void> {
  const { publicUrl, schema, webRoot } = options;
  app.setErrorHandler(routeErrorHandler(services));
  logRequests(app);
  app.addHook('onRequest', async (_, reply) => {
    reply.header('x-content-type-options', 'nosniff');
  });
  await app.register(compress, {
    globalDecompression: false,
    brotliOptions: {
      // A page of the feed comes out as small as at 4, in half the time.
      params: { [constants.BROTLI_PARAM_QUALITY]: 2 },
      // Room for a whole page, since each chunk is a trip to another thread and a write of its own.
      chunkSize: 256 * 1024,
    },
  });
  await app.register(healthRoutes, { services });
  await app.register(graphqlRoutes, { services, schema, publicUrl });
  await app.register(uploadRoutes, { services, publicUrl });
  await app.register(downloadRoutes, { services });
  await app.register(pictureRoutes, { services });
  await app.register(exportRoutes, { services });
  await app.register(incomingWebhookRoutes, { services });
  await app.register(parcelRoutes, { services });
  if (webRoot) await app.register(webAppRoutes, { webRoot });
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const services = await openServices(options);
  const app = Fastify({
    https: options.certificate ?? null,
    loggerInstance: options.log,
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: options.trustedProxies ?? false,
    bodyLimit: MAX_REQUEST_BYTES,
  }) as FastifyInstance;
  const stop = prepareGracefulStop(app);
  app.server.on('connection', () => services.background.noteConnection());
  const routes: string[] = [];
  app.addHook('onRoute', ({ method, url }) => void routes.push(...[method].flat().map((name) => `${name} ${url}`)));
  await addRoutes(app, services, options);

  // Before anything is written, since without a record the clock is judged by the last write.
  await checkClock(services, 0);
  const ownerInvite = await services.locks.during('first workspace', () => prepareFirstWorkspace(services));
  await publishConfiguration(services, { maxFileBytes: services.maxFileBytes, pushKey: services.push.publicKey });
  await noteEarlierCrowds(services);
  scheduleCleanUp(services);
  scheduleRepeats(services);
  scheduleGuestWatch(services);
  resumeMerges(services);
  scheduleImports(services);
  scheduleIndexing(services);
  await app.listen({ host: options.host, port: options.port, backlog: WAITING_CONNECTIONS });
  const stopDelivering = scheduleDeliveries(services);
  return {
    port: (app.server.address() as AddressInfo).port,
    services,
    routes,
    ownerInvite,
    replaceCertificate: (certificate) => (app.server as HttpsServer).setSecureContext(certificate),
    close: () =>
      stop()
        .then(stopDelivering)
        .then(() => closeServices(services)),
  };
}
