import { concatBytes } from '@noble/hashes/utils.js';
import type { Bytes } from '@/domain/parcels/bytes';
import { MAX_PARCEL_FILES, type ListedFile } from '@/domain/parcels/files';
import { findSendable, isDelivery, uploadIdOf, type Delivery, type Entry } from '../outbox/entry';
import { readEntries } from '../outbox/table';
import { getPiece } from '../store/pieces';
import type { Upload } from '../store/schema';
import type { Transaction } from '../store/transaction';

/** For files in a parcel that is itself a file. The rest of its size is left to the operations. It is under one piece. */
export const FILE_ROOM = 600_000;

export interface Picked {
  /** All that can go, in order. */
  entries: Entry[];
  files: ListedFile[];
  bytes: Bytes;
  /** How many files, not counting previews, follow when there is a link. */
  leftOut: number;
}

interface Waiting {
  delivery: Delivery;
  upload: Upload;
}

/** What could be sent if the files of these deliveries were uploaded. */
function sendableWith(entries: Entry[], carried: { delivery: Delivery }[]): Entry[] {
  const deliveries = new Set<Entry>(carried.map(({ delivery }) => delivery));
  const freed = entries.map((entry) => (deliveries.has(entry) ? { ...entry, awaitsFiles: false } : entry));
  const orders = new Set(findSendable(freed).map(({ order }) => order));
  return entries.filter(({ order }) => orders.has(order));
}

/** The deliveries that lack nothing but their upload. */
async function readWaiting(transaction: Transaction, entries: Entry[]): Promise<Waiting[]> {
  const waiting: Waiting[] = [];
  for (const delivery of entries.filter(isDelivery).filter(({ awaitsFiles }) => awaitsFiles)) {
    const upload = await transaction.get('uploads', uploadIdOf(delivery));
    if (upload) waiting.push({ delivery, upload });
  }
  const sendable = new Set(sendableWith(entries, waiting));
  return waiting.filter(({ delivery }) => sendable.has(delivery));
}

/** Previews go before files, and within each an urgent message's, as they do over a link. */
function rankOf({ delivery, upload }: Waiting): number {
  return 2 * Number(!upload.isThumbnail) + Number(!delivery.action.urgent);
}

async function readWhole(transaction: Transaction, { id, size, isCopied }: Upload): Promise<Bytes | undefined> {
  const bytes = new Uint8Array((await getPiece(transaction, id, 0)) ?? new ArrayBuffer(0));
  return isCopied && bytes.length === size ? bytes : undefined;
}

/** Picks a parcel's entries, with as many of their files as fit in `room` bytes. It changes nothing. */
export async function pickWithFiles(transaction: Transaction, room: number): Promise<Picked> {
  const entries = await readEntries(transaction);
  const waiting = await readWaiting(transaction, entries);
  waiting.sort((first, second) => rankOf(first) - rankOf(second) || first.upload.size - second.upload.size);

  const carried: { delivery: Delivery; file: ListedFile; bytes: Bytes }[] = [];
  const passedOver = new Set<string>();
  let free = room;
  for (const { delivery, upload } of waiting) {
    const { id, name, type, size, sha256, state } = upload;
    const fits = size < free && carried.length < MAX_PARCEL_FILES;
    const mayGo = fits && state !== 'paused' && !delivery.dependsOn.some((needed) => passedOver.has(needed));
    const bytes = mayGo ? await readWhole(transaction, upload) : undefined;
    if (bytes && sha256) {
      carried.push({ delivery, bytes, file: { id, name, type, size, sha256, deliveryId: delivery.id } });
      free -= size;
    } else passedOver.add(delivery.id);
  }
  return {
    entries: sendableWith(entries, carried),
    files: carried.map(({ file }) => file),
    bytes: concatBytes(...carried.map(({ bytes }) => bytes)),
    leftOut: waiting.filter(({ delivery, upload }) => passedOver.has(delivery.id) && !upload.isThumbnail).length,
  };
}
