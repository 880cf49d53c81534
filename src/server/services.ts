import type { FastifyBaseLogger } from 'fastify';
import type { Database } from './db/tables';
import type { RateLimits } from './rate-limits';
import type { LiveHub } from './sync/live-hub';

export interface Services {
  db: Database;
  hub: LiveHub;
  rateLimits: RateLimits;
  log: FastifyBaseLogger;
  now: () => number;
}

export interface Viewer {
  userId: string;
  workspaceId: string;
}
