import type { FastifyBaseLogger, FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import { CodedError, type ErrorCode } from '@/domain/validation/errors';
import { outageOf, type Outage } from '../db/outage';
import type { Services } from '../services';

type RouteErrorHandler = (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => FastifyReply;

export const MASKED_MESSAGE = 'Something went wrong on the server.';
export const DISK_FULL_MESSAGE = 'The server’s disk is full.';
export const NO_DATABASE_MESSAGE = 'The server cannot reach its database.';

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

/** While the database is out of reach, that is taken for the cause of any failure. */
export function outageBehind({ siblings }: Services, error: unknown): Outage | undefined {
  return outageOf(error) ?? (siblings.isReachable ? undefined : 'unavailable');
}

export function routeErrorHandler(services: Services): RouteErrorHandler {
  return (error, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status < 500) return sendError(reply, status, 'BAD_USER_INPUT', error.message);
    // The loss of the database is logged once, and not for each request.
    if (services.siblings.isReachable) request.log.error({ err: error }, 'A request failed');
    const outage = outageBehind(services, error);
    if (!outage) return sendError(reply, 500, 'INTERNAL', MASKED_MESSAGE);
    // After a 500, a device would suspect its message, and in the end set it aside.
    services.writeCheck.noteFailure();
    return outage === 'full'
      ? sendError(reply, 507, 'INTERNAL', DISK_FULL_MESSAGE)
      : sendError(reply, 503, 'INTERNAL', NO_DATABASE_MESSAGE);
  };
}
