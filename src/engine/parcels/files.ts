import { concatBytes } from '@noble/hashes/utils.js';
import type { Bytes } from '@/domain/parcels/bytes';
import { MAX_PARCEL_FILES, type ListedFile } from '@/domain/parcels/files';
import { findSendable, isDelivery, uploadIdOf, type Delivery, type Entry } from '../outbox/entry';
import { readEntries } from '../outbox/table';
import { getPiece } from '../store/pieces';
import type { Upload } from '../store/schema';
import type { Transaction } from '../store/transaction';

/** Leaves the rest of a parcel to its operations. A file that fits is stored in one piece. */
export const FILE_ROOM = 500_000;

export interface Picked {
  files: ListedFile[];
  bytes: Bytes;
  /** How many files, not counting previews, follow when there is a link. */
  leftOut: number;
}

interface Waiting {
  delivery: Delivery;
  upload: Upload;
}

/** The deliveries that lack nothing but their upload, or that of their preview. */
async function readWaiting(transaction: Transaction): Promise<Waiting[]> {
  const entries = await readEntries(transaction);
  const awaiting = new Set(entries.filter(({ awaitsFiles }) => awaitsFiles).map(({ id }) => id));
  if (awaiting.size === 0) return [];
  const freed = entries.map((entry) => (isDelivery(entry) ? { ...entry, awaitsFiles: false } : entry));
  const waiting: Waiting[] = [];
  for (const delivery of findSendable(freed).filter(isDelivery)) {
    const upload = awaiting.has(delivery.id) && (await transaction.get('uploads', uploadIdOf(delivery)));
    if (upload) waiting.push({ delivery, upload });
  }
  return waiting;
}

/** Previews go before files, and within each an urgent message's, as they do over a link. */
function rankOf({ delivery, upload }: Waiting): number {
  return 2 * Number(!upload.isThumbnail) + Number(!delivery.action.urgent);
}

async function readWhole(transaction: Transaction, { id, size, isCopied }: Upload): Promise<Bytes | undefined> {
  const bytes = new Uint8Array((await getPiece(transaction, id, 0)) ?? new ArrayBuffer(0));
  return isCopied && bytes.length === size ? bytes : undefined;
}

/** Picks as many of the waiting files as fit in `room` bytes. It changes nothing. */
export async function pickWithFiles(
  transaction: Transaction,
  room: number,
  isHeld: (upload: Upload) => boolean = () => false,
): Promise<Picked> {
  const waiting = await readWaiting(transaction);
  waiting.sort((first, second) => rankOf(first) - rankOf(second) || first.upload.size - second.upload.size);

  const carried: { file: ListedFile; bytes: Bytes }[] = [];
  const passedOver = new Set<string>();
  let free = room;
  for (const { delivery, upload } of waiting) {
    const { id, name, type, size, sha256, state } = upload;
    const fits = room > 0 && size <= free && carried.length < MAX_PARCEL_FILES && !isHeld(upload);
    const mayGo = fits && state !== 'paused' && !delivery.dependsOn.some((needed) => passedOver.has(needed));
    const bytes = mayGo ? await readWhole(transaction, upload) : undefined;
    if (bytes && sha256) {
      carried.push({ bytes, file: { id, name, type, size, sha256, deliveryId: delivery.id } });
      free -= size;
    } else passedOver.add(delivery.id);
  }
  return {
    files: carried.map(({ file }) => file),
    bytes: concatBytes(...carried.map(({ bytes }) => bytes)),
    leftOut: waiting.filter(({ delivery, upload }) => passedOver.has(delivery.id) && !upload.isThumbnail).length,
  };
}

/** The entries as they are once these files have reached the server, as they do with the parcel that has them. */
export function asIfUploaded(entries: Entry[], files: ListedFile[]): Entry[] {
  const delivered = new Set(files.map(({ deliveryId }) => deliveryId));
  return entries.map((entry) => (delivered.has(entry.id) ? { ...entry, awaitsFiles: false } : entry));
}
