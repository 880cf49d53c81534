import { useSyncExternalStore } from 'react';
import { receivedBytes } from '@/browser/files/shared-downloads';
import type { Attachment } from '@/domain/messages/files';
import { formatBytes, formatProgress } from '../kit/format';

/** A file's size, or how much of it has come while it is being downloaded. */
export function useDownloadProgress({ id, size }: Attachment): string {
  const received = useSyncExternalStore(receivedBytes.subscribe, () => receivedBytes.get().get(id));
  return received === undefined ? formatBytes(size) : formatProgress(received, size);
}
