import { readFileSync } from 'node:fs';
import websocket from '@fastify/websocket';
import { makeExecutableSchema } from '@graphql-tools/schema';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { createHandler } from 'graphql-http';
import { makeHandler } from 'graphql-ws/use/@fastify/websocket';
import { accessResolvers } from '../accounts/access-resolvers';
import { adminResolvers } from '../accounts/admin-resolvers';
import { accountResolvers } from '../accounts/resolvers';
import { channelResolvers } from '../channels/resolvers';
import { messageResolvers } from '../messages/resolvers';
import { pushResolvers } from '../push/resolvers';
import { RateLimitError } from '../rate-limits';
import type { Services } from '../services';
import { settingResolvers } from '../settings/resolvers';
import { syncResolvers } from '../sync/resolvers';
import { httpContext, contextOf, type RequestContext } from './context';
import { presentError } from './errors';
import { refuseOtherOrigins } from './origin';

export const MAX_REQUEST_BYTES = 1_000_000;

interface Options {
  services: Services;
  schemaFile: string;
  publicUrl: URL | undefined;
}

/** Serves /graphql over HTTP and graphql-ws. */
export async function graphqlRoutes(app: FastifyInstance, { services, schemaFile, publicUrl }: Options): Promise<void> {
  const schema = makeExecutableSchema({
    typeDefs: readFileSync(schemaFile, 'utf8'),
    resolvers: [
      accountResolvers,
      accessResolvers,
      adminResolvers,
      pushResolvers,
      channelResolvers,
      messageResolvers,
      settingResolvers,
      syncResolvers,
    ],
  });

  const execute = createHandler<FastifyRequest, FastifyReply, RequestContext>({
    schema,
    context: (request) => httpContext(services, request.context, publicUrl),
    formatError: (error) => presentError(error, services.log),
    onOperation: (request, _, result) => {
      const limited = result.errors
        ?.map((error) => error.originalError)
        .find((error) => error instanceof RateLimitError);
      if (limited) request.context.header('retry-after', limited.retryAfterSeconds);
    },
  });

  const handler = async (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> => {
    const { url, method, headers } = request;
    const [body, init] = await execute({
      url,
      method,
      headers,
      body: request.body as Record<string, unknown> | null,
      raw: request,
      context: reply,
    });
    return reply
      .code(reply.hasHeader('retry-after') ? 429 : init.status)
      .headers({ ...init.headers, 'cache-control': 'no-store' })
      .send(body ?? undefined);
  };

  const wsHandler = makeHandler({
    schema,
    context: ({ extra, connectionParams }) => contextOf(services, extra.request.raw, connectionParams?.authorization),
    onNext: (_, __, ___, ____, { data, errors }) =>
      errors && { data, errors: errors.map((error) => presentError(error, services.log).toJSON()) },
    onError: (_, __, ___, errors) => errors.map((error) => presentError(error, services.log).toJSON()),
  });

  await app.register(websocket, {
    options: { maxPayload: MAX_REQUEST_BYTES },
    // A polite close would wait half a minute for every device whose link is dead.
    preClose(done) {
      for (const socket of this.websocketServer.clients) socket.terminate();
      this.websocketServer.close(() => done());
    },
  });
  app.addHook('onRequest', refuseOtherOrigins(publicUrl));
  app.post('/graphql', handler);
  app.route({ method: 'GET', url: '/graphql', handler, wsHandler });
}
