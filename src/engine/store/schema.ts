import type { ProfileAction } from '@/domain/actions/profile';
import type { Attachment } from '@/domain/messages/files';
import type { Mentioned } from '@/domain/messages/mentioned';
import type { Pull } from '@/domain/protocol/exchange';
import type { Head } from '@/domain/protocol/operations';
import type { KeyedRow, MessageRow } from '@/domain/rows/row';
import type { FailureClass } from '../base/failures';
import type { Span } from '../base/spans';
import type { Wait } from '../base/wait';
import type { PageRef, Place } from './keys';
import type { MessagePart } from './message-parts';

/** Rows that an earlier release did not store, or not whole. They have sequences after `after`, up to `upTo`. */
export interface MissedRows {
  kinds: string[];
  /** Also any row with a field that the first release did not know. */
  fields: boolean;
  after: number;
  upTo: number;
}

export type PushedMessage = Pick<MessageRow, 'channelId' | 'id' | 'position' | 'seq'>;

export interface SyncState {
  /** Null until the first snapshot, and again once the server has lost our history. */
  cursor: number | null;
  newestCommit: Head | null;
  /** Until the next snapshot, what the device shows is from a history that the server has lost. */
  showsLostHistory?: boolean;
  /** An answer to a parcel may be from another history than the rest. Requests name these until one has passed (G10). */
  unconfirmed?: Head[];
  /** The last page of the feed said that more were to come. */
  isMidCatchUp?: boolean;
  /** Meanwhile, the cursor with which the device was last level with the server. */
  catchUpFrom?: number;
  /** And the newest head that its pages were read at. Until there, a row may have moved on past the cursor. */
  catchUpTo?: number;
  /** When an exchange last brought the device level with the server, by its own clock. */
  exchangedAt?: number;
  /** Exchanges have left out others' read marks and presence after this sequence. A better link brings them. */
  thinFrom?: number;
  /** By channel, how many messages a parcel's answer left out between two sequences. Void once the cursor has moved. */
  leftOut?: { cursor: number; upTo: number; counts: [string, number][] };
  /** The messages that have come by push, until the feed brings them too. */
  pushed?: PushedMessage[];
  /** Counts the times that the device has given up its history. An answer to a request from before that is void. */
  era: number;
  /** Rises when pages are dropped. A page asked for earlier may have missed changes to them. */
  evictions: number;
  /** Set by a migration, until the device has fetched them. */
  missed?: MissedRows;
}

export interface Device {
  id: string;
  counter: number;
}

/** A message that stays on the device with these files, whatever the cap (G14). */
export interface KeptMessage extends Place {
  messageId: string;
  fileIds: string[];
}

/** One that is pinned, or was until a revision that the device lacks. */
export interface KeptDocument extends KeptMessage {
  /** What all its revisions have in common. */
  documentId: string;
  /** Set while the server has been told that the device holds it. It names the era and the pin of that report. */
  reportedFor?: string;
}

/** What a device may use in a calendar month while it is metered. */
export interface Budget {
  megabytes: number;
  /** Set once most or all of it is used. It lapses with its month, at `until`. */
  alarm?: { level: 'near' | 'reached'; until: number; isDismissed?: boolean };
}

/** Settings of this device alone, never synced. */
export interface DeviceOptions {
  name: string | null;
  cacheMegabytes: number;
  workOffline: boolean;
  dataSaver: boolean;
  /** The device keeps no socket, and syncs by exchanges. It is only ever on together with `dataSaver`. */
  metered: boolean;
  /** The time between a metered device's syncs. With null it syncs only to send, and when asked to. */
  syncMinutes: number | null;
  /** The channels whose ordinary messages wait for a better link while the device is metered. */
  leftChannels: string[];
  budget: Budget | null;
  push: boolean;
  /** The people of direct conversations opened lately, which may have no message yet. */
  openedConversations: string[][];
  /**
   * Set once the device is signed out from elsewhere, and nothing is sent while it is. `locked`: nothing may be shown
   * either. `in-review`: its owner has signed in again, and has yet to go through what it kept.
   */
  revocation?: 'locked' | 'in-review';
  /** By id, the names of private channels that the person is no longer in, but has unsent work for. */
  formerChannels: Record<string, string>;
  keptChannels: string[];
  /** One for each file that the person chose. Its id comes first, and then its preview's. */
  keptFiles: KeptMessage[];
  keptDocuments: KeptDocument[];
  /** The outstanding orders that have files. */
  keptOrders?: KeptMessage[];
  /** The files, and the channels' histories, that the person has told to download in spite of their cost. */
  approvedDownloads: string[];
  /** The composers whose next files are to wait for a better link. */
  holdingComposers?: string[];
}

/** The newest message that this device has alerted to. After a restore, only its time tells it from a newer one. */
export interface AlertMark {
  position: number;
  arrivedAt: number;
}

export type LogEvent = FailureClass | 'link' | 'damaged' | 'started-over' | 'resync' | 'restored';

export interface Diagnostics {
  counts: Partial<Record<LogEvent, number>>;
  log: { at: number; event: LogEvent; detail: string }[];
  /** To the minute. */
  lastSyncAt: number | null;
}

export interface Meta {
  revision: number;
  sync: SyncState;
  device: Device;
  diagnostics: Diagnostics;
  options: Partial<DeviceOptions>;
  /** By the tag of a notification. */
  alerted: Record<string, AlertMark>;
  /** How long a small request last took, so that a start on a slow link begins patiently. */
  requestTime: number;
  /** The server's clock less the device's, when they last met. */
  clockOffset: number;
}

/** Signs the parcels of one sign-in. */
export interface DeviceKey {
  keyId: string;
  /** Raw, in hexadecimal. */
  publicKey: string;
  /** A vault cannot seal a CryptoKey, so it has PKCS #8 in hexadecimal. */
  privateKey: CryptoKey | string;
  /** `new`: the server may not have it yet. `refused`: an answer has said that its sign-in is over. */
  state: 'new' | 'registered' | 'refused';
  /** That in which it was made. A server that has lost history may have lost the key too. */
  era: number;
}

/** What a device remembers of a parcel that it made, to open and judge the answers. */
export interface Receipt {
  id: string;
  answerKey: string;
  keyId: string;
  era: number;
  /** By the device's own clock. */
  madeAt: number;
  /** The commits that the parcel named. */
  commitIds: string[];
  pull?: Pull;
  /** Set for a standby parcel: a digest of what it holds. */
  standby?: string;
  /** The person has shown, saved or shared it. */
  isPassedOn?: true;
  /** The digests of the answers that have been opened. */
  answers: string[];
  /** The newest head at which news has come. */
  newsAt?: number;
}

/** Exists for exactly the channels that the account belongs to. */
export interface ChannelState {
  channelId: string;
  hasSnapshot: boolean;
  latest: MessageRow | null;
  /** The newest that the channel itself shows. Set only while `latest` is a reply that it does not. */
  latestShown?: MessageRow | null;
  /** Other people's messages that were past the read mark when they came, in rising order. */
  unreadPositions: number[];
  /** The list above holds only the newest. Positions up to this one may be unread without being in it. */
  lastUnlisted?: number;
  /** The unread messages that mention the account. */
  mentionPositions?: number[];
  /** Positions that have not reached the device, though a later one has, or the server has named it. */
  gaps?: Span[];
  /** The feed has passed over the gaps up to this position, so they have to be fetched. */
  waitsUpTo?: number;
  /** What has been on this device's screen, beyond an unread message that holds the read mark up. */
  seen?: Span[];
  /** The same for followed threads, by root and in the numbers of their replies. */
  seenReplies?: Record<string, Span[]>;
  receivedPosition: number;
  /** The oldest page that idle time has fetched. */
  backfilledPage: number;
  /** What the device has removed by its own clock, until it is in touch again. `pages` have nothing left to show. */
  presumed?: { days: number; positions: Span[]; pages: Span[] };
}

/** A page is one string, which is far quicker to store and read than the hundred objects of version 1. */
export type StoredPage = { whole: boolean; early?: MessagePart[] } & ({ packed: string } | { messages: MessageRow[] });

export interface PageUse extends PageRef {
  /** When the oldest of its messages that still shows arrived. Earlier releases did not record it. */
  oldestAt?: number;
  bytes: number;
  usedAt: number;
}

/** What the composer says of a photo. It never leaves the device. */
export interface PhotoNote {
  isOriginal: boolean;
  position: 'none' | 'held' | 'unknown';
}

/** A file on its way out. It lasts until it has been delivered. */
export interface Upload extends Attachment {
  channelId: string;
  /** Earlier releases had one composer for each channel, and stored none. */
  composerKey?: string;
  /** Null while it lies in the composer. */
  messageId: string | null;
  /** A thumbnail goes with its picture, and is not shown by itself. */
  isThumbnail: boolean;
  photo?: PhotoNote;
  /** The person has agreed to what it costs. Without that, it waits while the device is metered. */
  isAgreed?: boolean;
  /** Whether its bytes are being copied to the database. If not, only the tab that took it has them. */
  isCopied: boolean;
  /** Set once every byte has been read, and copied if it is to be. */
  sha256: string | null;
  readBytes: number;
  /** When a tab that has the original last worked on it. */
  sourceSeenAt: number;
  state: 'active' | 'paused' | 'held' | 'done';
  /** For each part, how much the server has confirmed. Null if it has not been begun. */
  offsets: (number | null)[];
  attempts: number;
  /** How often the server has refused the whole of it for a wrong hash. */
  mismatches: number;
  wait?: Wait;
  trouble?: 'network' | 'server' | 'disk-full' | 'too-many';
}

/** A file kept as cache. Its bytes are in `pieces`. */
export interface HeldFile {
  id: string;
  channelId: string;
  name: string;
  type: string;
  size: number;
  /** Known for this device's own files, which lets them be uploaded again. */
  sha256: string | null;
  isWhole: boolean;
  usedAt: number;
}

export interface Draft {
  text: string;
  replyTo: { id: string; position: number | null } | null;
  /** The people picked for its mentions. */
  mentions?: Mentioned[];
  alsoInChannel?: boolean;
  content?: MessageRow['content'];
  needsAcknowledgement?: boolean;
  urgent?: boolean;
  revisionOf?: string;
}

/** About a second of a voice note that has not been sent. */
export interface RecordedPart {
  startedAt: number;
  type: string;
  bytes: ArrayBuffer;
  /** The length of the note up to its end. */
  seconds: number;
  /** Its loudness over time, from 0 to 1. */
  levels: number[];
}

export interface RecoverableMessage {
  kind: 'message';
  channelId: string;
  text: string;
  /** Missing if the message was deleted, or an earlier release set this aside. */
  versionOf?: { messageId: string; keptText: string };
}

/** Something that would otherwise be gone: the losing side of a conflict, or a damaged entry's text. */
export interface Recoverable {
  id: string;
  shelvedAt: number;
  content:
    | RecoverableMessage
    | { kind: 'profile'; action: ProfileAction }
    | { kind: 'setting'; key: string; value: unknown }
    | { kind: 'damaged'; text: string | null; raw: unknown };
}

export interface Stores {
  meta: { key: keyof Meta; value: Meta[keyof Meta] };
  rows: { key: string; value: KeyedRow };
  channels: { key: string; value: ChannelState };
  pages: { key: string; value: StoredPage };
  pageUse: { key: string; value: PageUse };
  // The outbox owns the form of these two, and validates it.
  outbox: { key: number; value: unknown };
  sent: { key: number; value: { settledAt: number } };
  uploads: { key: string; value: Upload };
  heldFiles: { key: string; value: HeldFile };
  pieces: { key: string; value: ArrayBuffer };
  /** By the key of their composer. */
  drafts: { key: string; value: Draft };
  recordings: { key: string; value: RecordedPart };
  shelf: { key: string; value: Recoverable };
  receipts: { key: string; value: Receipt };
  /** Apart from `meta`, which every start reads, since a browser may ask its keychain to read a CryptoKey. */
  deviceKey: { key: 'current'; value: DeviceKey };
}

export type StoreName = keyof Stores;
export type KeyOf<Name extends StoreName> = Stores[Name]['key'];
export type ValueOf<Name extends StoreName> = Stores[Name]['value'];

/** A tab holds all of these in memory. */
export const COPIED_STORES = ['rows', 'channels', 'drafts', 'shelf', 'uploads'] as const;
