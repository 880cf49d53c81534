import type { IncomingMessage } from 'node:http';
import { inflateSync } from 'node:zlib';
import { unpackOperations } from '@/domain/protocol/packed-batch';

export interface SeenRequest {
  /** `SOCKET` for a request over the live socket. */
  method: string;
  url: string;
  /** Of the body, before any compression. */
  bytes: number;
  isCompressed?: boolean;
  /** The GraphQL operation's name. */
  name?: string;
  /** How many changes it asks for. */
  limit?: number;
  operations: { id: string; action: Record<string, unknown> }[];
}

export function describeOperation({ operationName, variables }) {
  const operations = unpackOperations(variables?.batch?.packedOperations ?? []);
  return { name: operationName, limit: variables?.limit, operations };
}

export function describe(incoming: IncomingMessage, sent: Buffer): SeenRequest {
  const isCompressed = incoming.headers['content-encoding'] === 'deflate';
  const body = isCompressed ? inflateSync(sent) : sent;
  const parsed = incoming.url === '/graphql' && body.length > 0 ? JSON.parse(body.toString()) : {};
  return {
    method: incoming.method!,
    url: incoming.url!,
    bytes: body.length,
    isCompressed,
    ...describeOperation(parsed),
  };
}
