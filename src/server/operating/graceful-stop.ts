import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import { SECOND } from '@/domain/primitives/time';

// Both are under the 10 s that Docker waits before it kills.
const GRACE = 8 * SECOND;
const LAST_MOMENT = 9.5 * SECOND;

/** Returns a function that stops listening at once, lets running requests finish, and then cuts what is left. */
export function prepareGracefulStop(app: FastifyInstance): () => Promise<void> {
  let running = 0;
  app.addHook('onRequest', ({ method, headers }, reply, done) => {
    // A socket reconnects and an upload resumes, on another process if there is one.
    if (method !== 'PATCH' && !headers.upgrade) {
      running++;
      reply.raw.once('close', () => running--);
    }
    done();
  });

  return async () => {
    const deadline = performance.now() + GRACE;
    let isClosed = false;
    const closed = app.close().finally(() => (isClosed = true));
    while (!isClosed) {
      await sleep(10);
      if (running === 0 || performance.now() > deadline) app.server.closeAllConnections();
    }
    await closed;
  };
}

/** The process ends even if `stop` hangs, as on a database that has gone silent. What was acknowledged is stored. */
export function stopOnSignals(stop: () => Promise<unknown>, log: FastifyBaseLogger): void {
  let stopping: Promise<unknown> | undefined;
  const giveUp = (): void => {
    log.warn('Stopped with work unfinished');
    process.exit();
  };
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      setTimeout(giveUp, LAST_MOMENT).unref();
      stopping ??= stop();
    });
  }
}
