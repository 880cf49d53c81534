import Fastify, { type FastifyInstance } from 'fastify';
import { collectDefaultMetrics } from 'prom-client';
import type { Metrics } from '../runtime/metrics';

/** On a port of its own, so that no proxy in front of the app can publish it by mistake. */
export async function serveMetrics(
  { registry }: Metrics,
  address: { host: string; port: number },
): Promise<FastifyInstance> {
  collectDefaultMetrics({ register: registry });
  const app = Fastify({ forceCloseConnections: true });
  app.get('/metrics', async (_, reply) => reply.type(registry.contentType).send(await registry.metrics()));
  await app.listen(address);
  return app;
}
