import { filePath } from '@/domain/files';

/** The channel tells the service worker what the file belongs to. */
export function addressOf(fileId: string, channelId: string, { download = false } = {}): string {
  return `${filePath(fileId)}?channel=${channelId}${download ? '&download' : ''}`;
}
