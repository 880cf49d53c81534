import type { Action, ActionKind, ActionOf } from '@/domain/actions/action';
import type { Conflict } from '@/domain/protocol/operations';
import type { Viewer } from '../feed/viewer';
import type { WriteContext } from './commit';

export interface OperationContext extends WriteContext {
  viewer: Viewer;
  /** On the server's clock. */
  writtenAt: number;
  deviceName: string | null;
  /** The sign-in that sent the batch. A named mutation speaks for no device, and has none. */
  sessionId?: string;
  /** It came in a parcel, and so perhaps long after what was done later. */
  isCarried?: boolean;
}

/** Authorises and writes one action, or throws a CodedError. */
export type Handler<Kind extends ActionKind> = (context: OperationContext, action: ActionOf<Kind>) => Promise<void>;

/** One of the operations that a bulk handler applies together. */
export interface BulkItem<Of extends Action> {
  context: OperationContext;
  action: Of;
}

/** What the server holds, where an action has clashed with it. */
export type ServerSide = Omit<Conflict, 'localChangedAt'>;
