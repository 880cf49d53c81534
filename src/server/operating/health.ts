import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '@/domain/time';
import type { Services } from '../services';

const PATIENCE = 2 * SECOND;

function passes(check: Promise<unknown>): Promise<boolean> {
  return Promise.race([check.then(() => true), sleep(PATIENCE, false, { ref: false })]).catch(() => false);
}

/** `/healthz` says that the process lives, so that it is not restarted for the database's sake. `/readyz` says that it can work. */
export function healthRoutes(app: FastifyInstance, { services }: { services: Services }, done: () => void): void {
  const { db, disk, siblings } = services;
  app.get('/healthz', () => 'ok');
  app.get('/readyz', async (_, reply) => {
    const [hasDatabase, hasDisk] = await Promise.all([
      passes(db.selectFrom('workspaces').select('id').limit(1).execute()),
      passes(disk.requireWritable()),
    ]);
    reply.header('cache-control', 'no-store');
    if (!hasDatabase || !siblings.isReachable) return reply.code(503).send('The database cannot be reached.');
    return hasDisk ? 'ok' : reply.code(503).send('The folder for files cannot be written to.');
  });
  done();
}
