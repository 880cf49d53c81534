import type { Attachment } from '@/domain/messages/files';
import type { Wait } from '../outbox/entry';

const MIB = 1024 ** 2;
const PARALLEL_PARTS = 3;
const SMALLEST_SPLIT_SIZE = 2 * MIB;

/** With data saver on, anything larger waits for a tap. */
export const LARGE_TRANSFER_BYTES = MIB;

/** A file on its way out. It lasts until its message has been sent. */
export interface Upload extends Attachment {
  channelId: string;
  /** Null while it lies in the composer. */
  messageId: string | null;
  /** A thumbnail goes with its picture, and is not shown by itself. */
  isThumbnail: boolean;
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

export interface Part {
  index: number;
  id: string;
  start: number;
  length: number;
}

/** A large file goes in parts, which can be in flight together and begin before its hash is known. */
export function partsOf({ id, size }: Pick<Upload, 'id' | 'size'>): Part[] {
  if (size <= SMALLEST_SPLIT_SIZE) return [{ index: 0, id, start: 0, length: size }];
  const length = Math.ceil(size / PARALLEL_PARTS);
  return Array.from({ length: PARALLEL_PARTS }, (_, index) => ({
    index,
    id: `${id}-${index}`,
    start: index * length,
    length: Math.min(length, size - index * length),
  }));
}

export function notBegun(upload: Pick<Upload, 'id' | 'size'>): Upload['offsets'] {
  return partsOf(upload).map(() => null);
}

export function sentBytes({ offsets }: Upload): number {
  return offsets.reduce<number>((sum, offset) => sum + (offset ?? 0), 0);
}

export function isInComposer({ messageId, isThumbnail }: Upload): boolean {
  return !messageId && !isThumbnail;
}

/** Whether it can go on without the tab that took it. */
export function isOnDevice(upload: Upload): boolean {
  return upload.isCopied && upload.sha256 !== null;
}
