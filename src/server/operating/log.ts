import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import { pino, type DestinationStream } from 'pino';

export const LOG_LEVELS = ['error', 'warn', 'info'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Only these fields: a database's error carries the row that failed, text and all. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { name, message, stack, code, cause } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack, cause: cause instanceof Error ? cause.message : undefined };
}

/** One JSON object a line, on standard output unless given another destination. */
export function createLog(level: LogLevel, destination?: DestinationStream): FastifyBaseLogger {
  // An address can hold an invitation or a query, so no request is ever written out whole.
  return pino({ level, serializers: { err: describeError, req: () => undefined, res: () => undefined } }, destination);
}

export function logRequests(app: FastifyInstance): void {
  app.addHook('onResponse', ({ log, method, routeOptions, ip }, { statusCode, elapsedTime }, done) => {
    log.info({ method, route: routeOptions.url, status: statusCode, ms: Math.round(elapsedTime), ip }, 'Answered');
    done();
  });
}
