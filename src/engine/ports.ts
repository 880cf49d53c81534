import type { Search } from '@/domain/messages/search';
import type { BatchResult, SentOperation } from '@/domain/protocol/operations';
import type { ChannelSnapshots, FeedPage, LiveEvent, RowSet } from '@/domain/protocol/row-sets';
import type { Row } from '@/domain/rows/row';
import type { Part, Upload } from './files/upload';
import type { Notice } from './store/transaction';
import type * as onlineWork from './sync/online-work';

export interface Clock {
  now: () => number;
  /** Returns a function that cancels. */
  after: (delay: number, run: () => void) => () => void;
}

export interface SyncOrigin {
  accountId: string;
  commitId: string | null;
  protocol: number;
}

export interface Batch {
  operations: SentOperation[];
  sentAt: number;
  deviceName?: string;
}

export interface LiveSocket {
  signalTyping: (channelId: string) => void;
  close: () => void;
}

/** Every request either gives a validated answer from our server or throws a RequestError. */
export interface Transport {
  applyOperations: (from: SyncOrigin, batch: Batch) => Promise<BatchResult>;
  snapshot: (from: SyncOrigin) => Promise<RowSet>;
  channelSnapshots: (from: SyncOrigin, channelIds: string[]) => Promise<ChannelSnapshots>;
  changes: (from: SyncOrigin, cursor: number, limit: number) => Promise<FeedPage>;
  history: (from: SyncOrigin, channelId: string, page: number) => Promise<RowSet>;
  search: (from: SyncOrigin, search: Search) => Promise<Row[]>;
  messagePosition: (messageId: string) => Promise<number>;
}

/** tus. Each request gives our server's answer or throws a RequestError. */
export interface UploadTransport {
  /** False if the server has that part already. */
  create: (upload: Upload, part: Part, signal: AbortSignal) => Promise<boolean>;
  /** Null if the server does not have it. */
  offsetOf: (part: Part, signal: AbortSignal) => Promise<number | null>;
  append: (part: Part, chunk: { offset: number; bytes: Blob }, signal: AbortSignal) => Promise<number>;
  join: (upload: Upload, parts: Part[], signal: AbortSignal) => Promise<void>;
}

/** SHA-256, in pieces. */
export interface Hasher {
  /** Takes the buffer away, and gives it back when it is done with it. */
  update: (bytes: ArrayBuffer) => Promise<ArrayBuffer>;
  digest: () => Promise<string>;
}

export interface FilePorts {
  createHasher: () => Hasher;
  /** What is left of the storage quota. */
  freeBytes: () => Promise<number>;
}

export interface LiveRequest {
  from: SyncOrigin;
  /** A page with more comes as a gap. */
  maxRows: number;
  connectedDigest: number;
}

export interface LiveListener {
  onEvent: (event: LiveEvent) => void;
  onEnd: () => void;
}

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
  takeTurn: <Result>(job: 'outbox' | 'uploads', work: () => Promise<Result>) => Promise<Result>;
}

/** All the engine knows of the outside world, in a tab, the service worker or a test. */
export interface Ports {
  accountId: string;
  deviceName: string;
  clock: Clock;
  randomBytes: (length: number) => Uint8Array;
  database: DatabasePort;
  transport: Transport;
  uploads: UploadTransport;
  peers: Peers;
  /** For errors that point to a bug, in work that nobody waits for. */
  reportError: (error: unknown) => void;
}

/** A place for a little text that outlives the loss of the database. */
export interface MirrorPort {
  read: () => string | null;
  write: (text: string) => void;
}

export interface TabPorts extends Ports, FilePorts {
  openLive: (request: LiveRequest, listener: LiveListener) => LiveSocket;
  loadOnlineWork: () => Promise<typeof onlineWork>;
  mirror: MirrorPort;
  isVisible: () => boolean;
}
