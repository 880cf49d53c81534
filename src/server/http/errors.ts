import type { FastifyBaseLogger, FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import { phrase, toPhrase, type Phrase, type PlainKey } from '@/domain/language/phrase';
import { CodedError, misuse, type ErrorCode } from '@/domain/validation/errors';
import { outageOf, type Outage } from '../db/outage';
import { StoreUnavailable } from '../files/file-store';
import { inEnglish } from '../language/wording';
import type { Services } from '../services';

type RouteErrorHandler = (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => FastifyReply;

/** With no path, the request was refused before any resolver ran. */
export function isUnexpected({ path, originalError }: Partial<GraphQLError>): boolean {
  return path !== undefined && !(originalError instanceof CodedError);
}

/** Gives every error a code, and keeps the details of unexpected ones in the log. */
export function presentError(error: Readonly<GraphQLError | Error>, log: FastifyBaseLogger): GraphQLError {
  const { nodes, path, originalError }: Partial<GraphQLError> = error;
  const present = (code: ErrorCode, reason: Phrase, field?: string): GraphQLError =>
    new GraphQLError(inEnglish(reason), { nodes, path, extensions: { code, field, ...reason } });
  if (originalError instanceof CodedError)
    return present(originalError.code, originalError.phrase, originalError.field);
  if (!isUnexpected(error)) {
    const variable = nodes?.find((node) => 'variable' in node)?.variable.name.value;
    return present('BAD_USER_INPUT', misuse(error.message), variable);
  }
  log.error({ err: originalError ?? error, path }, 'A resolver failed');
  return present('INTERNAL', phrase('refusal.internal'));
}

export function sendError(
  reply: FastifyReply,
  status: number,
  code: ErrorCode,
  reason: PlainKey | Phrase,
): FastifyReply {
  return reply
    .code(status)
    .send({ errors: [{ message: inEnglish(reason), extensions: { code, ...toPhrase(reason) } }] });
}

/** While the database is out of reach, that is taken for the cause of any failure. */
export function outageBehind({ siblings }: Services, error: unknown): Outage | undefined {
  return outageOf(error) ?? (siblings.isReachable ? undefined : 'unavailable');
}

export function routeErrorHandler(services: Services): RouteErrorHandler {
  return (error, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status < 500) return sendError(reply, status, 'BAD_USER_INPUT', misuse(error.message));
    // The loss of the database is logged once, and not for each request.
    if (services.siblings.isReachable) request.log.error({ err: error }, 'A request failed');
    if (error instanceof StoreUnavailable) return sendError(reply, 503, 'INTERNAL', 'refusal.noFileStore');
    const outage = outageBehind(services, error);
    if (!outage) return sendError(reply, 500, 'INTERNAL', 'refusal.internal');
    // After a 500, a device would suspect its message, and in the end set it aside.
    services.writeCheck.noteFailure();
    return outage === 'full'
      ? sendError(reply, 507, 'INTERNAL', 'refusal.diskFull')
      : sendError(reply, 503, 'INTERNAL', 'refusal.noDatabase');
  };
}
