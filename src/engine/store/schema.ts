import type { ProfileAction } from '@/domain/actions/profile';
import type { Head } from '@/domain/protocol/operations';
import type { KeyedRow, MessageRow, Row } from '@/domain/rows/row';
import type { Upload } from '../files/upload';
import type { Bundle } from '../outbox/bundles';
import type { Span } from '../reading/spans';
import type { Diagnostics } from './diagnostics';

export interface SyncState {
  /** Null until the first snapshot, and again once the server has lost our history. */
  cursor: number | null;
  newestCommit: Head | null;
  /** The last page of the feed said that more were to come. */
  isMidCatchUp?: boolean;
  /** Rises when the server loses our history. Answers asked for in an earlier era are void. */
  era: number;
  /** Rises when pages are dropped. A page asked for earlier may have missed changes to them. */
  evictions: number;
}

export interface Device {
  id: string;
  counter: number;
}

/** Settings of this device alone, never synced. */
export interface DeviceOptions {
  name: string | null;
  cacheMegabytes: number;
  workOffline: boolean;
  dataSaver: boolean;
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
}

/** The newest message that this device has alerted to. After a restore, only its time tells it from a newer one. */
export interface AlertMark {
  position: number;
  arrivedAt: number;
}

export interface Meta {
  revision: number;
  sync: SyncState;
  device: Device;
  diagnostics: Diagnostics;
  options: Partial<DeviceOptions>;
  /** By the tag of a notification. */
  alerted: Record<string, AlertMark>;
}

/** Exists for exactly the channels that the account belongs to. */
export interface ChannelState {
  channelId: string;
  hasSnapshot: boolean;
  latest: MessageRow | null;
  /** Other people's messages that were past the read mark when they came, in rising order. */
  unreadPositions: number[];
  /** The list above holds only the newest. Positions up to this one may be unread without being in it. */
  lastUnlisted?: number;
  /** Those of such messages on the device that mention the account. An earlier release leaves this as it finds it. */
  mentionPositions?: number[];
  /** Positions before `latest` that have not reached the device. */
  gaps?: Span[];
  /** What has been on this device's screen, beyond an unread message that holds the read mark up. */
  seen?: Span[];
  receivedPosition: number;
  /** The oldest page that idle time has fetched. */
  backfilledPage: number;
}

/** One string is stored and read far more quickly than a hundred objects. Version 1 stored those. */
export type StoredPage = { whole: boolean } & ({ packed: string } | { messages: MessageRow[] });

export interface PagePlace {
  channelId: string;
  page: number;
}

export interface PageUse extends PagePlace {
  bytes: number;
  usedAt: number;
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
}

export interface ShelvedMessage {
  kind: 'message';
  channelId: string;
  text: string;
  /** Missing if the message was deleted, or an earlier release set this aside. */
  versionOf?: { messageId: string; keptText: string };
}

/** Something that would otherwise be gone: the losing side of a conflict, or a damaged entry's text. */
export interface ShelfItem {
  id: string;
  shelvedAt: number;
  content:
    | ShelvedMessage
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
  /** Bundles, which are validated when they are read. */
  outbox: { key: number; value: unknown };
  sent: { key: number; value: Bundle & { settledAt: number } };
  uploads: { key: string; value: Upload };
  heldFiles: { key: string; value: HeldFile };
  pieces: { key: string; value: ArrayBuffer };
  drafts: { key: string; value: Draft };
  shelf: { key: string; value: ShelfItem };
}

export type StoreName = keyof Stores;
export type KeyOf<Name extends StoreName> = Stores[Name]['key'];
export type ValueOf<Name extends StoreName> = Stores[Name]['value'];

/** A tab holds all of these in memory. */
export const COPIED_STORES = ['rows', 'channels', 'drafts', 'shelf', 'uploads'] as const;

export type Migration = (database: IDBDatabase, upgrade: IDBTransaction) => void;

/**
 * Only ever appended to; the database's version is their count. A release that stores a new kind of
 * action must add one, even an empty one, or an older tab would take those entries for damaged.
 */
export const migrations: Migration[] = [
  (database) => {
    for (const name of [
      'meta',
      'rows',
      'channels',
      'pages',
      'pageUse',
      'uploads',
      'heldFiles',
      'pieces',
      'drafts',
      'shelf',
    ]) {
      database.createObjectStore(name);
    }
    for (const name of ['outbox', 'sent']) database.createObjectStore(name).createIndex('subject', 'subject');
  },
  // Records become bundles, and pages are packed. The earlier forms are still read, so nothing has to be rewritten.
  (_, upgrade) => {
    upgrade.objectStore('outbox').deleteIndex('subject');
    upgrade.objectStore('sent').createIndex('followers', 'followers.length');
    upgrade.objectStore('sent').createIndex('settledAt', 'settledAt');
  },
];

export function rowKey(kind: Row['kind'], id: string): string {
  return `${kind}:${id}`;
}

export function pageKey(channelId: string, page: number): string {
  return `${channelId}:${page}`;
}

/** What a timeline shows when it opens at `page`. */
export function placesAround({ channelId, page }: PagePlace): PagePlace[] {
  return [page, page - 1, page + 1].filter((number) => number >= 0).map((number) => ({ channelId, page: number }));
}

export function placeOfPageKey(key: string): PagePlace {
  const [channelId = '', page] = key.split(':');
  return { channelId, page: Number(page) };
}

export function keysStartingWith(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, `${prefix}\uFFFF`);
}
