import type { Readable } from 'node:stream';
import websocket from '@fastify/websocket';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { createHandler } from 'graphql-http';
import { httpContext, type RequestContext } from '../http/context';
import { isUnexpected, outageBehind, presentError } from '../http/errors';
import { refuseOtherOrigins } from '../http/origin';
import { RateLimitError } from '../runtime/rate-limits';
import type { Services } from '../services';
import { writeAnswer } from './answer-writer';
import { createDocumentReader } from './documents';
import { inflateBody } from './inflate-body';
import { paceReturningDevices } from './returning-devices';
import { createSocketHandler } from './socket';
import { narrowCompressionOffer, perMessageDeflate } from './socket-compression';
import { closeWhenIdle, sendThinAnswer } from './thin-answer';

export const MAX_REQUEST_BYTES = 1_000_000;

interface Options {
  services: Services;
  schema: GraphQLSchema;
  publicUrl: URL | undefined;
}

function namesDocument(body: unknown): body is object {
  return typeof body === 'object' && body !== null && 'operationName' in body && !('query' in body);
}

/** Serves /graphql over HTTP and graphql-ws. */
export async function graphqlRoutes(app: FastifyInstance, { services, schema, publicUrl }: Options): Promise<void> {
  const readDocument = createDocumentReader(schema);

  const writtenAnswers = new WeakMap<FastifyReply, string | Readable>();
  const execute = createHandler<FastifyRequest, FastifyReply, RequestContext>({
    onSubscribe: (_, { query, variables, operationName }) => {
      const document = readDocument(query, variables, operationName);
      return 'kind' in document ? { schema, document, operationName, variableValues: variables } : document;
    },
    context: (request, { operationName }) => {
      const isMetered = operationName === 'Exchange';
      if (isMetered) closeWhenIdle(request.context);
      return httpContext(services, request.context, publicUrl, { isMetered });
    },
    formatError: (error) => presentError(error, services.log),
    onOperation: (request, { contextValue }, result) => {
      if (!result.errors) {
        // graphql-http would look at each value for an error, which takes longer than writing them all.
        const nextTurn = (): Promise<void> => services.turns.next(contextValue?.session?.userId ?? '');
        writtenAnswers.set(request.context, writeAnswer(result.data, nextTurn));
        return {};
      }
      // The error handler answers 503 or 507, which tells a caller to try again.
      const failure = result.errors.find(isUnexpected)?.originalError;
      if (failure && !result.data && outageBehind(services, failure)) throw failure;
      const limited = result.errors
        .map((error) => error.originalError)
        .find((error) => error instanceof RateLimitError);
      if (limited) request.context.header('retry-after', limited.retryAfterSeconds);
      return result;
    },
  });

  const handler = async (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> => {
    const { url, method, headers } = request;
    const [body, init] = await execute({
      url,
      method,
      headers,
      body: namesDocument(request.body) ? { ...request.body, query: '' } : (request.body as Record<string, unknown>),
      raw: request,
      context: reply,
    });
    const answer = writtenAnswers.get(reply);
    if (answer && namesDocument(request.body)) return sendThinAnswer(reply, answer);
    return reply
      .code(reply.hasHeader('retry-after') ? 429 : init.status)
      .headers({ ...init.headers, 'cache-control': 'no-store' })
      .send(answer ?? body ?? undefined);
  };

  const wsHandler = createSocketHandler(services, schema, readDocument);

  await app.register(websocket, {
    // The limit also holds for a frame once it is inflated.
    options: { maxPayload: MAX_REQUEST_BYTES, perMessageDeflate },
    // A polite close would wait half a minute for every device whose link is dead.
    preClose(done) {
      for (const socket of this.websocketServer.clients) socket.terminate();
      this.websocketServer.close(() => done());
    },
  });
  app.addHook('onRequest', refuseOtherOrigins(publicUrl));
  app.addHook('onRequest', ({ raw }, _, done) => {
    narrowCompressionOffer(raw.headers);
    done();
  });
  app.addHook('preParsing', (request, _, body) => inflateBody(request, body));
  app.post('/graphql', { preHandler: paceReturningDevices(services.admission) }, handler);
  app.route({ method: 'GET', url: '/graphql', handler, wsHandler });
}
