import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '@/domain/time';

// Under the 10 s that Docker waits before it kills.
const GRACE = 8 * SECOND;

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
