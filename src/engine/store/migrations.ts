import type { ActionKind } from '@/domain/actions/action';
import type { RowKind } from '@/domain/rows/row';
import type { Cipher } from './ports';
import type { SyncState } from './schema';
import { openRecord, sealRecord } from './sealed-records';

export interface Migration {
  /** New kinds of row. The release before skipped them, so the device fetches those that it has passed. */
  rows?: readonly RowKind[];
  /** New kinds of action. The new version shuts out older tabs, which would take such entries for damaged. */
  actions?: readonly ActionKind[];
  /** The release before dropped or ignored fields that it did not know, so the device fetches the rows that had any. */
  droppedFields?: true;
  upgrade?: (database: IDBDatabase, transaction: IDBTransaction) => void;
}

/** Migrations are only appended. The database's version is their count, and so says which form it holds. */
const released = [
  {
    rows: ['workspace', 'person', 'preferences', 'membership', 'channel', 'member', 'message'],
    // prettier-ignore
    actions: [
      'sendMessage', 'editMessage', 'deleteMessage', 'react', 'markRead', 'markDelivered', 'discardUploads', 'withdraw',
      'createChannel', 'joinChannel', 'leaveChannel', 'renameChannel', 'setTopic', 'archiveChannel', 'muteChannel',
      'setMember', 'setName', 'setPicture', 'setPresence', 'setSetting',
    ],
    upgrade: (database) => {
      for (const name of ['meta', 'rows', 'channels', 'pages', 'pageUse']) database.createObjectStore(name);
      for (const name of ['uploads', 'heldFiles', 'pieces', 'drafts', 'shelf']) database.createObjectStore(name);
      for (const name of ['outbox', 'sent']) database.createObjectStore(name).createIndex('subject', 'subject');
    },
  },
  {
    // Records become bundles, and pages are packed. The earlier forms are still read, so nothing has to be rewritten.
    upgrade: (_, transaction) => {
      transaction.objectStore('outbox').deleteIndex('subject');
      transaction.objectStore('sent').createIndex('followers', 'followers.length');
      transaction.objectStore('sent').createIndex('settledAt', 'settledAt');
    },
  },
  { droppedFields: true },
  {
    rows: ['attention', 'follow', 'saved', 'pin'],
    // prettier-ignore
    actions: [
      'pinMessage', 'saveMessage', 'followThread', 'resolveThread', 'markThreadRead', 'markUnread', 'markMentionSeen',
      'markReactionsSeen', 'setNotificationLevel', 'setFavourite', 'setTimeZone',
    ],
    // The release before kept a reply's fields, but counted it as unread in its channel and gave its thread no pages.
    droppedFields: true,
  },
  {
    rows: ['holder', 'order', 'rollCall', 'answer', 'tick'],
    actions: [
      'acknowledge',
      'markOrder',
      'remind',
      'tick',
      'markHeld',
      'setChannelRules',
      'deliverPreview',
      'deliverFile',
      'cancelFile',
    ],
    upgrade: (database) => void database.createObjectStore('recordings'),
  },
  // Shuts out older tabs and workers, which would not keep to a metered link's rules or fill what it has left.
  {},
  // No device has passed a row of this kind, but an older tab would skip one that this release had asked for.
  { rows: ['reactions'] },
  {
    upgrade: (database) => {
      for (const name of ['receipts', 'deviceKey']) database.createObjectStore(name);
    },
  },
] as const satisfies Migration[];

type ListedIn<Each> =
  | (Each extends { rows: readonly (infer Kind)[] } ? Kind : never)
  | (Each extends { actions: readonly (infer Kind)[] } ? Kind : never);
type Unlisted = Exclude<RowKind | ActionKind, ListedIn<(typeof released)[number]>>;

// The type checker names here any kind of row or action that has no migration.
export const migrations: Migration[] = released satisfies Record<Unlisted, 'needs a migration'>;

/** Runs the migrations, and records in the same transaction what the device has to fetch because of them. */
export function migrate(transaction: IDBTransaction, pending: Migration[], cipher?: Cipher): void {
  for (const { upgrade } of pending) upgrade?.(transaction.db, transaction);
  const meta = transaction.objectStore('meta');
  const request = meta.get('sync');
  request.onsuccess = (): void => {
    const sync = openRecord(cipher, 'meta', 'sync', request.result) as SyncState | undefined;
    // Without a cursor, a snapshot is going to replace everything.
    if (typeof sync?.cursor !== 'number') return;
    const kinds = [...(sync.missed?.kinds ?? []), ...pending.flatMap(({ rows = [] }) => rows)];
    const fields = sync.missed?.fields === true || pending.some(({ droppedFields }) => droppedFields);
    const missed = { kinds, fields, after: 0, upTo: sync.cursor };
    if (kinds.length > 0 || fields) meta.put(sealRecord(cipher, 'meta', 'sync', { ...sync, missed }), 'sync');
  };
}
