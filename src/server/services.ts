import { performance } from 'node:perf_hooks';
import type { FastifyBaseLogger } from 'fastify';
import { SessionUses } from './accounts/session-uses';
import { findLiveSessionIds, type UseServices } from './accounts/sessions';
import { Locks } from './cluster/locks';
import { PostgresSiblings } from './cluster/postgres-siblings';
import { noSiblings } from './cluster/siblings';
import type { DataLocation } from './db/open';
import { DEFAULT_DATABASE_TIMEOUT } from './db/postgres-client';
import type { Database } from './db/tables';
import { WriteCheck } from './db/write-check';
import { filesReleased } from './files/attaching';
import { openFileStore, type FilesLocation } from './files/open-store';
import { sweepFiles } from './files/sweep';
import type { JobServices } from './imports/jobs/run-job';
import type { WebhookServices } from './outgoing-webhooks/attempt';
import { recordLastSeen } from './people/presence';
import { startPreviews } from './previews/add-preview';
import type { Exception } from './previews/address-guard';
import { internet, type Network } from './previews/guarded-request';
import { startPushRounds } from './push/push-rounds';
import { PushService } from './push/push-service';
import type { PushServices } from './push/subscribers';
import { Admission } from './runtime/admission';
import { Background } from './runtime/background';
import { Metrics } from './runtime/metrics';
import { RateLimits } from './runtime/rate-limits';
import { Turns } from './runtime/turns';
import type { ProviderServices } from './single-sign-on/visits';
import { Provider, type ProviderSettings } from './single-sign-on/provider';
import { Committer } from './sync/commits/committer';
import { CatchUpRush } from './sync/feed/catch-up-rush';
import { LiveHub } from './sync/live/live-hub';

/** All that the routes and resolvers use. A feature takes only its own part. */
export interface Services extends JobServices, ProviderServices, PushServices, UseServices, WebhookServices {
  writeCheck: WriteCheck;
  admission: Admission;
}

/** The outside world, which a simulation can replace. */
type Ports = Pick<
  Services,
  | 'db'
  | 'siblings'
  | 'fileStore'
  | 'maxFileBytes'
  | 'push'
  | 'webhookReach'
  | 'slackHosts'
  | 'provider'
  | 'passwordsOff'
  | 'background'
  | 'log'
  | 'now'
>;

export interface ServiceOptions extends DataLocation, FilesLocation, Pick<JobServices, 'slackHosts'> {
  db: Database;
  databaseTimeout?: number;
  maxFileBytes: number;
  pushOrigins: string[];
  /** Set only where the operator has turned link previews on. */
  previewNetwork?: Network;
  webhookNetwork?: Network;
  webhookExceptions?: Exception[];
  publicUrl?: URL;
  providerSettings?: ProviderSettings;
  passwordsOff?: boolean;
  log: FastifyBaseLogger;
  now: () => number;
}

/** The one place where the features are joined to the commits and the live hub. */
export function assembleServices(ports: Ports): Services {
  const { db, siblings, background, now } = ports;
  const hub = new LiveHub({
    db,
    background,
    siblings,
    findLiveSessionIds: (ids) => findLiveSessionIds(db, ids),
    onLastDisconnect: (viewer) => recordLastSeen(services, viewer),
  });
  const services: Services = {
    ...ports,
    hub,
    committer: new Committer({ db, background, now, onChanges: (workspaceId, fresh) => hub.wake(workspaceId, fresh) }),
    catchUps: new CatchUpRush({ db, background, now }),
    locks: new Locks(siblings),
    rateLimits: new RateLimits(),
    turns: new Turns(() => background.pause(), now),
    metrics: new Metrics(),
    sessionUses: new SessionUses({ db, background, now }),
    admission: new Admission({
      uptime: () => performance.now(),
      idleTime: () => performance.eventLoopUtilization().idle,
    }),
    writeCheck: new WriteCheck(db),
  };
  services.committer.on(filesReleased, () => sweepFiles(services));
  startPushRounds(services);
  return services;
}

export async function openServices(options: ServiceOptions): Promise<Services> {
  const { db, databaseUrl, databaseTimeout = DEFAULT_DATABASE_TIMEOUT, maxFileBytes, log, now } = options;
  const services = assembleServices({
    db,
    fileStore: openFileStore(options),
    maxFileBytes,
    push: await PushService.open(db, options.pushOrigins, options.publicUrl),
    webhookReach: { network: options.webhookNetwork ?? internet, exceptions: options.webhookExceptions ?? [] },
    slackHosts: options.slackHosts,
    provider: options.providerSettings && new Provider(options.providerSettings, log),
    passwordsOff: options.passwordsOff,
    siblings: databaseUrl ? await PostgresSiblings.open(databaseUrl, databaseTimeout, log) : noSiblings(),
    background: new Background(log),
    log,
    now,
  });
  if (options.previewNetwork) startPreviews(services, options.previewNetwork);
  return services;
}

/** Leaves the database to whoever opened it. */
export async function closeServices({ hub, background, siblings }: Services): Promise<void> {
  hub.close();
  await background.stop();
  await siblings.close();
}
