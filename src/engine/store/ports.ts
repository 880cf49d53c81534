import type { Clock } from '../base/clock';
import type { Notice } from './notice';

export interface DatabasePort {
  factory: IDBFactory;
  name: string;
  /** False once the account has signed out, so that a lingering tab does not make its database anew. */
  mayReopen: () => Promise<boolean>;
}

/** The other tabs and the service worker. */
export interface Peers {
  announce: (notice: Notice) => void;
  listen: (onNotice: (notice: Notice) => void) => () => void;
  /** Saves double work only. It may run `work` while another peer is at it too. */
  takeTurn: <Result>(job: 'outbox' | 'uploads' | 'keeping', work: () => Promise<Result>) => Promise<Result>;
}

export interface StorePorts {
  accountId: string;
  clock: Clock;
  randomBytes: (length: number) => Uint8Array;
  database: DatabasePort;
  peers: Peers;
  /** For errors that point to a bug, in work that nobody waits for. */
  reportError: (error: unknown) => void;
}
