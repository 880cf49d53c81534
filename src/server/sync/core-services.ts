import type { FastifyBaseLogger } from 'fastify';
import type { Locks } from '../cluster/locks';
import type { Siblings } from '../cluster/siblings';
import type { Database } from '../db/tables';
import type { Background } from '../runtime/background';
import type { Metrics } from '../runtime/metrics';
import type { RateLimits } from '../runtime/rate-limits';
import type { Turns } from '../runtime/turns';
import type { Committer } from './commits/committer';
import type { CatchUpRush } from './feed/catch-up-rush';
import type { LiveHub } from './live/live-hub';

/** What every feature may use. It names no feature. */
export interface CoreServices {
  db: Database;
  siblings: Siblings;
  locks: Locks;
  committer: Committer;
  hub: LiveHub;
  catchUps: CatchUpRush;
  background: Background;
  rateLimits: RateLimits;
  turns: Turns;
  metrics: Metrics;
  log: FastifyBaseLogger;
  now: () => number;
}
