import type { Clock } from '../base/clock';
import type { Notice } from './notice';

/** Synchronous, since a transaction cannot wait for WebCrypto. What is sealed for one `place` opens for no other. */
export interface Cipher {
  /** For the account's other tabs and workers. It is never stored. */
  key: Uint8Array<ArrayBuffer>;
  seal: (place: string, value: unknown) => Uint8Array<ArrayBuffer>;
  /** Undefined if it is damaged, or of another key or place. */
  open: (place: string, sealed: unknown) => unknown;
  sealText: (place: string, text: string) => string;
  openText: (place: string, sealed: string) => string | undefined;
}

export interface DatabasePort {
  factory: IDBFactory;
  name: string;
  /** Set for a vault: the database of a locked account. */
  cipher?: Cipher;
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
