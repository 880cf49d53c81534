import type { FastifyBaseLogger } from 'fastify';
import { recordLastSeen } from './accounts/presence';
import { Background } from './background';
import { Locks } from './cluster/locks';
import { PostgresSiblings } from './cluster/postgres-siblings';
import { noSiblings } from './cluster/siblings';
import type { DataLocation } from './db/open';
import { DEFAULT_DATABASE_TIMEOUT } from './db/postgres-client';
import type { Database } from './db/tables';
import { FileDisk } from './files/disk';
import { Metrics } from './operating/metrics';
import { WriteCheck } from './operating/write-check';
import type { Network } from './previews/fetch-page';
import { PushService } from './push/push-service';
import { RateLimits } from './rate-limits';
import type { Services } from './services';
import { LiveHub } from './sync/live-hub';
import { Turns } from './turns';

export interface ServiceOptions extends DataLocation {
  db: Database;
  databaseTimeout?: number;
  maxFileBytes: number;
  pushOrigins: string[];
  previewNetwork?: Network;
  publicUrl?: URL;
  log: FastifyBaseLogger;
  now: () => number;
}

export async function openServices(options: ServiceOptions): Promise<Services> {
  const {
    db,
    databaseUrl,
    databaseTimeout = DEFAULT_DATABASE_TIMEOUT,
    log,
    now,
    maxFileBytes,
    previewNetwork,
  } = options;
  const disk = new FileDisk(options.dataDir);
  const push = await PushService.open(db, options.pushOrigins, options.publicUrl);
  const siblings = databaseUrl ? await PostgresSiblings.open(databaseUrl, databaseTimeout, log) : noSiblings();
  const background = new Background(log);
  const services: Services = {
    db,
    disk,
    siblings,
    locks: new Locks(siblings),
    commitQueues: new Map(),
    pushQueues: new Map(),
    maxFileBytes,
    push,
    previewNetwork,
    hub: new LiveHub(db, background, siblings, (viewer) => recordLastSeen(services, viewer)),
    background,
    rateLimits: new RateLimits(),
    turns: new Turns(() => background.pause(), now),
    metrics: new Metrics(),
    writeCheck: new WriteCheck(db),
    log,
    now,
  };
  return services;
}

/** Leaves the database to whoever opened it. */
export async function closeServices({ hub, background, siblings }: Services): Promise<void> {
  hub.close();
  await background.stop();
  await siblings.close();
}
