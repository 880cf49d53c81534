import * as z from 'zod/mini';
import type { Action } from '../actions/action';
import { phraseFields } from '../language/phrase';
import { versionVectorSchema } from '../merging/version-vector';
import { SECOND } from '../primitives/time';

/** Rises when the app's side of syncing changes. The server serves at least this one and the one before. */
export const PROTOCOL_VERSION = 2;
export const OLDEST_PROTOCOL_VERSION = 1;

/** Few enough changes to come at once on any link. */
export const PROBE_ROWS = 10;

export const HEARTBEAT_INTERVAL = 8 * SECOND;
/** For readers who ask for it. Two still fit in a minute, and one in the 30 s after which some proxies hang up. */
export const SLOW_HEARTBEAT_INTERVAL = 3 * HEARTBEAT_INTERVAL;

/** More than a screen shows, and few enough for one small request. */
export const MAX_WATCHED_PEOPLE = 150;

/** A workspace's newest commit. Its random id tells this history from one restored over it. */
export const headSchema = z.object({ seq: z.number(), commitId: z.string() });
export type Head = z.infer<typeof headSchema>;

/** The server's side of a clash. Both times are on the server's clock. */
export const conflictSchema = z.object({
  value: z.unknown(),
  version: versionVectorSchema,
  deleted: z.boolean(),
  deviceName: z.nullable(z.string()),
  changedAt: z.number(),
  localChangedAt: z.number(),
});
export type Conflict = z.infer<typeof conflictSchema>;

export interface SentOperation {
  id: string;
  writtenAt: number;
  dependsOn: string[];
  action: Action;
  /** Asks the server to skip it, and not refuse it, while its message or channel is missing after a restore. */
  patient?: boolean;
}

export const OUTCOMES = ['APPLIED', 'REFUSED', 'CONFLICT', 'RETRY', 'SKIPPED'] as const;

export const operationResultSchema = z.object({
  id: z.string(),
  outcome: z.enum(OUTCOMES),
  seq: z.number(),
  error: z.nullable(
    z.object({ code: z.string(), message: z.string(), field: z.nullable(z.string()), ...phraseFields }),
  ),
  conflict: z.nullable(conflictSchema),
});
export type OperationResult = z.infer<typeof operationResultSchema>;

export interface BatchResult {
  head: Head;
  results: OperationResult[];
}
