import { useSyncExternalStore } from 'react';
import { receivedBytes } from '@/browser/files/received-bytes';
import type { MessageFile } from '@/domain/messages/files';
import { useView } from '../engine-context';
import { formatBytes, formatProgress } from '../kit/format';
import { t } from '../language/translate';

/** A file's size, with why it cannot be had, or how much of it has come while it is being downloaded. */
export function useFileStatus({ id, size, state, missing, notImported }: MessageFile): string {
  const received = useSyncExternalStore(receivedBytes.subscribe, () => receivedBytes.get().get(id));
  // The sender has a progress bar, which says more.
  const isOwnUpload = useView((view) => view.uploads.has(id));
  if (notImported) return t('file.notImported');
  if (missing && !isOwnUpload) return t('file.missing');
  if (state === 'cancelled' && !missing) return t('file.cancelled', { size: formatBytes(size) });
  if (state === 'coming' && !isOwnUpload) return t('file.coming', { size: formatBytes(size) });
  return received === undefined ? formatBytes(size) : formatProgress(received, size);
}
