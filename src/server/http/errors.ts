import type { FastifyBaseLogger, FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import { CodedError, type ErrorCode } from '@/domain/errors';
import type { Siblings } from '../cluster/siblings';

type RouteErrorHandler = (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => FastifyReply;

export const MASKED_MESSAGE = 'Something went wrong on the server.';

/** With no path, the request was refused before any resolver ran. */
export function isUnexpected({ path, originalError }: Partial<GraphQLError>): boolean {
  return path !== undefined && !(originalError instanceof CodedError);
}

/** Gives every error a code, and keeps the details of unexpected ones in the log. */
export function presentError(error: Readonly<GraphQLError | Error>, log: FastifyBaseLogger): GraphQLError {
  const { nodes, path, originalError }: Partial<GraphQLError> = error;
  if (originalError instanceof CodedError) {
    const { message, code, field } = originalError;
    return new GraphQLError(message, { nodes, path, extensions: { code, field } });
  }
  if (!isUnexpected(error)) {
    const variable = nodes?.find((node) => 'variable' in node)?.variable.name.value;
    return new GraphQLError(error.message, { nodes, extensions: { code: 'BAD_USER_INPUT', field: variable } });
  }
  log.error({ err: originalError ?? error, path }, 'A resolver failed');
  return new GraphQLError(MASKED_MESSAGE, { nodes, path, extensions: { code: 'INTERNAL' } });
}

export function sendError(reply: FastifyReply, status: number, code: ErrorCode, message: string): FastifyReply {
  return reply.code(status).send({ errors: [{ message, extensions: { code } }] });
}

export function routeErrorHandler(siblings: Siblings): RouteErrorHandler {
  return (error, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status < 500) return sendError(reply, status, 'BAD_USER_INPUT', error.message);
    // After a 500, a device would suspect its message, and in the end set it aside.
    if (!siblings.isReachable) return sendError(reply, 503, 'INTERNAL', 'The server cannot reach its database.');
    request.log.error({ err: error }, 'A request failed');
    return sendError(reply, 500, 'INTERNAL', MASKED_MESSAGE);
  };
}
