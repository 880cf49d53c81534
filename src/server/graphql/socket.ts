import type { Socket } from 'node:net';
import type { WebsocketHandler } from '@fastify/websocket';
import {
  createSourceEventStream,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  type GraphQLSchema,
  type subscribe,
} from 'graphql';
import type { ServerOptions } from 'graphql-ws';
import { makeHandler, type Extra } from 'graphql-ws/use/@fastify/websocket';
import { SECOND } from '@/domain/primitives/time';
import { SLOW_HEARTBEAT_INTERVAL } from '@/domain/protocol/operations';
import { noteUse } from '../accounts/sessions';
import { ignoreOutage } from '../db/outage';
import { contextOf, type RequestContext } from '../http/context';
import { presentError } from '../http/errors';
import { noteSync } from '../people/presence';
import type { Services } from '../services';
import { EventStream } from '../sync/live/event-stream';
import { isLongerThan } from './answer-writer';
import type { DocumentReader } from './documents';
import { eventWriterFor } from './event-writer';
import { compressFromHistory } from './socket-compression';

const MAX_SOCKETS_PER_ACCOUNT = 50;
const MAX_OPERATIONS_PER_SOCKET = 4;
const MAX_UNREAD_BYTES = 4_000_000;
// The library's 3 s are too few for a first message that is queued behind an upload on a slow link.
const GREETING_DEADLINE = 20 * SECOND;
const CLOSE_TOO_MANY = 4429;
// A frame is written in one go, unlike an answer over HTTP.
const MAX_ANSWER_CHARACTERS = 16_000_000;
const TOO_LONG = new GraphQLError('This answer is too long for a socket. Ask for less, or over HTTP.');
const BYTES_BETWEEN_COUNTS = 500;

/** Returns a function that gives an event's `extensions`: now and then, the bytes of its connection so far, both ways. */
function byteCounterFor(connection: Socket): () => string {
  let told = 0;
  return () => {
    const bytes = connection.bytesRead + connection.bytesWritten;
    if (bytes - told < BYTES_BETWEEN_COUNTS) return '';
    told = bytes;
    return `,"extensions":{"bytes":${bytes}}`;
  };
}

/** A device may make all its requests over its socket, and they count as they would over HTTP. */
async function noteRequest({ services, session }: RequestContext): Promise<void> {
  if (session?.kind === 'device' && (await noteUse(services, session)))
    services.background.run(noteSync(services, session).catch(ignoreOutage));
}

/** Serves graphql-ws to signed-in callers, within limits that keep one of them from filling the memory. */
export function createSocketHandler(
  services: Services,
  schema: GraphQLSchema,
  readDocument: DocumentReader,
): WebsocketHandler {
  const socketCounts = new Map<string, number>();
  const count = (userId: string, change: number): number => {
    services.metrics.sockets.inc(change);
    const total = (socketCounts.get(userId) ?? 0) + change;
    if (total > 0) socketCounts.set(userId, total);
    else socketCounts.delete(userId);
    return total;
  };

  const options: ServerOptions<Record<string, unknown> | undefined, Extra> = {
    connectionInitWaitTimeout: GREETING_DEADLINE,
    onConnect: async ({ extra: { socket, request }, connectionParams }) => {
      const { session } = await contextOf(services, request, connectionParams?.authorization);
      if (!session || socket.readyState !== socket.OPEN) return false;
      socket.once('close', () => count(session.userId, -1));
      if (count(session.userId, 1) <= MAX_SOCKETS_PER_ACCOUNT) return true;
      socket.close(CLOSE_TOO_MANY, `An account can have at most ${MAX_SOCKETS_PER_ACCOUNT} sockets.`);
      return false;
    },
    onSubscribe: ({ subscriptions, extra: { socket } }, _, { query, variables, operationName }) => {
      if (socket.bufferedAmount > MAX_UNREAD_BYTES) socket.terminate();
      if (socket.readyState !== socket.OPEN || Object.keys(subscriptions).length > MAX_OPERATIONS_PER_SOCKET) {
        return [new GraphQLError(`A socket can run at most ${MAX_OPERATIONS_PER_SOCKET} operations at once.`)];
      }
      const document = readDocument(query, variables, operationName);
      return 'kind' in document ? { schema, document, operationName, variableValues: variables } : document;
    },
    subscribe: (args) => createSourceEventStream(args) as ReturnType<typeof subscribe>,
    onOperation: ({ extra: { socket, request }, connectionParams }, id, _, args, events) => {
      if (!(events instanceof EventStream)) return;
      const write = eventWriterFor(args);
      const countBytes = connectionParams?.countBytes === true ? byteCounterFor(request.socket) : undefined;
      const opening = `{"id":${JSON.stringify(id)},"type":"next","payload":{"data":`;
      events.pipeTo((live: object) => {
        // A reader that is this far behind reconnects and catches up, so nothing is lost.
        if (socket.bufferedAmount > MAX_UNREAD_BYTES) events.end();
        else socket.send(`${opening}${write(live)}${countBytes?.() ?? ''}}}`);
      });
    },
    // Read anew for each operation, since the sign-in may have ended.
    context: async ({ extra, connectionParams }, _, __, { document, operationName }) => {
      const context = await contextOf(services, extra.request, connectionParams?.authorization);
      if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION)
        await noteRequest(context);
      return context;
    },
    onNext: (_, __, ___, ____, result) => {
      const { data, errors } = isLongerThan(result.data, MAX_ANSWER_CHARACTERS)
        ? { data: null, errors: [TOO_LONG] }
        : result;
      return errors && { data, errors: errors.map((error) => presentError(error, services.log).toJSON()) };
    },
    onError: (_, __, ___, errors) => errors.map((error) => presentError(error, services.log).toJSON()),
  };
  // A socket is pinged this often, and dropped if it has not answered by the next time.
  const serve = makeHandler(options, SLOW_HEARTBEAT_INTERVAL);

  return function (socket, request) {
    compressFromHistory(socket, this.websocketServer.options.maxPayload ?? 0);
    void serve.call(this, socket, request);
    // A bad frame is the caller's fault, and the socket closes with a code that says so. It must not fill the log.
    socket.removeAllListeners('error').on('error', () => undefined);
  };
}
