import type { Search, SearchCursor, SearchPage } from '@/domain/messages/search-criteria';
import type { ExchangeAnswer, Pull } from '@/domain/protocol/exchange';
import type { BatchResult, SentOperation } from '@/domain/protocol/operations';
import type { ChannelSnapshots, FeedPage, LiveEvent, RowSet } from '@/domain/protocol/row-sets';
import type { LinkSpeed } from '../../base/link-speed';
import type { Part } from '../../files/upload';
import type { Place } from '../../store/keys';
import type { StorePorts } from '../../store/ports';
import type { MissedRows, Upload } from '../../store/schema';

export interface SyncOrigin {
  accountId: string;
  commitId: string | null;
  answerCommitIds?: string[];
  protocol: number;
  /** For `changes` from a later cursor: that with which the device was last level with the server. */
  levelAt?: number;
}

export interface Batch {
  operations: SentOperation[];
  sentAt: number;
  deviceName?: string;
}

/**
 * A request gives null if it should go over HTTP instead: it is large or was refused, or the socket has gone quiet.
 * It throws a RequestError if the socket breaks.
 */
export interface LiveSocket {
  applyOperations: (from: SyncOrigin, batch: Batch) => Promise<BatchResult | null>;
  changes: (from: SyncOrigin, cursor: number, limit: number) => Promise<FeedPage | null>;
  signalTyping: (channelId: string) => void;
  /** Names those whose state the subscription is to bring. Returns whether the server has taken that. */
  watchPeople: (userIds: string[]) => Promise<boolean>;
  close: () => void;
}

/** Every request either gives a validated answer from our server or throws a RequestError. */
export interface Transport {
  applyOperations: (from: SyncOrigin, batch: Batch) => Promise<BatchResult>;
  exchange: (from: SyncOrigin, batch: Batch, pull: Pull) => Promise<ExchangeAnswer>;
  snapshot: (from: SyncOrigin) => Promise<RowSet>;
  channelSnapshots: (from: SyncOrigin, channelIds: string[]) => Promise<ChannelSnapshots>;
  changes: (from: SyncOrigin, cursor: number, limit: number) => Promise<FeedPage>;
  missedRows: (from: SyncOrigin, missed: MissedRows) => Promise<FeedPage>;
  history: (from: SyncOrigin, channelId: string, page: number) => Promise<RowSet>;
  threadHistory: (from: SyncOrigin, channelId: string, threadId: string, page: number) => Promise<RowSet>;
  urgentRows: (from: SyncOrigin, cursor: number) => Promise<RowSet>;
  rollCallRows: (from: SyncOrigin, messageId: string) => Promise<RowSet>;
  messagesAt: (from: SyncOrigin, places: Place[]) => Promise<RowSet>;
  search: (from: SyncOrigin, search: Search, cursor: SearchCursor | null) => Promise<SearchPage>;
  messageAtTime: (from: SyncOrigin, channelId: string, time: number) => Promise<string | null>;
  messagePosition: (messageId: string) => Promise<number>;
  readerIds: (from: SyncOrigin, messageId: string) => Promise<string[]>;
  lastSeen: (from: SyncOrigin) => Promise<Record<string, number>>;
  registerDeviceKey: (from: SyncOrigin, publicKey: string) => Promise<unknown>;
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

/** All the engine knows of the outside world, in a tab, the service worker or a test. */
export interface Ports extends StorePorts {
  deviceName: string;
  transport: Transport;
  uploads: UploadTransport;
  /** The transport measures it. */
  speed: LinkSpeed;
}

/** What only a tab has of its connection. */
export interface LivePorts extends Ports {
  openLive: (request: LiveRequest, listener: LiveListener) => LiveSocket;
  isVisible: () => boolean;
}
