import type { FastifyBaseLogger } from 'fastify';
import type { Background } from './background';
import type { Database } from './db/tables';
import type { FileDisk } from './files/disk';
import type { Network } from './previews/fetch-page';
import type { PushService } from './push/push-service';
import type { RateLimits } from './rate-limits';
import type { LiveHub } from './sync/live-hub';

export interface Services {
  db: Database;
  disk: FileDisk;
  maxFileBytes: number;
  push: PushService;
  /** Set only where the operator has turned link previews on. */
  previewNetwork: Network | undefined;
  hub: LiveHub;
  background: Background;
  rateLimits: RateLimits;
  log: FastifyBaseLogger;
  now: () => number;
}

export interface Viewer {
  userId: string;
  workspaceId: string;
}
