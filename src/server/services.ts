import type { FastifyBaseLogger } from 'fastify';
import type { Background } from './background';
import type { Locks } from './cluster/locks';
import type { Siblings } from './cluster/siblings';
import type { Database, MessageRecord } from './db/tables';
import type { FileDisk } from './files/disk';
import type { Metrics } from './operating/metrics';
import type { WriteCheck } from './operating/write-check';
import type { Network } from './previews/fetch-page';
import type { PushService } from './push/push-service';
import type { RateLimits } from './rate-limits';
import type { CommitJob } from './sync/committer';
import type { LiveHub } from './sync/live-hub';
import type { Turns } from './turns';

export interface Services {
  db: Database;
  disk: FileDisk;
  siblings: Siblings;
  locks: Locks;
  /** By workspace, the work that waits for the transaction under way. */
  commitQueues: Map<string, CommitJob[]>;
  /** By workspace, the messages that wait for the round of pushes under way. */
  pushQueues: Map<string, MessageRecord[]>;
  maxFileBytes: number;
  push: PushService;
  /** Set only where the operator has turned link previews on. */
  previewNetwork: Network | undefined;
  hub: LiveHub;
  background: Background;
  rateLimits: RateLimits;
  turns: Turns;
  metrics: Metrics;
  writeCheck: WriteCheck;
  log: FastifyBaseLogger;
  now: () => number;
}

export interface Viewer {
  userId: string;
  workspaceId: string;
}
