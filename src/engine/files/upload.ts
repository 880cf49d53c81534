import type { Upload } from '../store/schema';

const MIB = 1024 ** 2;
const PARALLEL_PARTS = 3;
const SMALLEST_SPLIT_SIZE = 2 * MIB;

/** With data saver on, anything larger waits for a tap. */
export const LARGE_TRANSFER_BYTES = MIB;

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

/** Its files that have not been delivered, without their thumbnails. */
export function uploadsOfMessage(uploads: ReadonlyMap<string, Upload>, messageId: string): Upload[] {
  return [...uploads.values()].filter((upload) => upload.messageId === messageId && !upload.isThumbnail);
}

/** Whether it can go on without the tab that took it. */
export function isOnDevice(upload: Upload): boolean {
  return upload.isCopied && upload.sha256 !== null;
}
