import { EventEmitter } from 'node:events';
import * as z from 'zod/mini';

const inWorkspace = { workspaceId: z.string() };

/** Every signal is a hint. One that is lost is made up for by a heartbeat, or is asked for again. */
export const signalSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('wake'), ...inWorkspace }),
  z.object({ kind: z.literal('typing'), ...inWorkspace, channelId: z.string(), userId: z.string() }),
  z.object({ kind: z.literal('signOut'), ...inWorkspace, sessionId: z.string() }),
  z.object({ kind: z.literal('presence'), ...inWorkspace, userIds: z.array(z.string()), connected: z.boolean() }),
  z.object({ kind: z.literal('rollCall'), ...inWorkspace }),
  z.object({ kind: z.literal('lockWanted'), name: z.string() }),
]);
export type Signal = z.infer<typeof signalSchema>;

export interface SiblingEvents {
  signal: [signal: Signal, sender: string];
  /** Every lock is gone, and signals are missed until `back`. */
  lost: [];
  back: [];
}

/** The other server processes on the same database. */
export interface Siblings extends EventEmitter<SiblingEvents> {
  readonly isReachable: boolean;
  tell(signal: Signal): void;
  /** Keeps out other processes only. */
  tryLock(name: string): Promise<boolean>;
  unlock(name: string): Promise<void>;
  close(): Promise<void>;
}

/** SQLite is served by one process. */
export function noSiblings(): Siblings {
  return Object.assign(new EventEmitter<SiblingEvents>(), {
    isReachable: true,
    tell: () => undefined,
    tryLock: () => Promise.resolve(true),
    unlock: () => Promise.resolve(),
    close: () => Promise.resolve(),
  });
}
