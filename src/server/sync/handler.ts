import type { ActionKind, ActionOf } from '@/domain/actions/action';
import type { Conflict } from '@/domain/protocol/operations';
import type { Viewer } from '../services';
import type { Operation } from './batch';
import type { Commit } from './commit';

export interface OperationContext {
  commit: Commit;
  viewer: Viewer;
  /** On the server's clock. */
  writtenAt: number;
  deviceName: string | null;
}

export function operationContext(commit: Commit, { viewer, deviceName, age }: Operation): OperationContext {
  return { commit, viewer, deviceName, writtenAt: Math.max(0, commit.now - age) };
}

/** Authorises and writes one action, or throws a CodedError. */
export type Handler<Kind extends ActionKind> = (context: OperationContext, action: ActionOf<Kind>) => Promise<void>;

export type ServerSide = Omit<Conflict, 'localChangedAt'>;
