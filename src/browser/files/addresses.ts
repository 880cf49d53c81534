import { filePath } from '@/domain/messages/files';

/** The service worker leaves a request with this parameter to the browser. */
export const DIRECT = 'direct';

/** The channel is named so that leaving it takes its files off the device too. */
export interface FileRef {
  id: string;
  channelId: string;
}

/** An address that the service worker answers from the device if it can. */
export function addressOf({ id, channelId }: FileRef, { download = false } = {}): string {
  return `${filePath(id)}?channel=${channelId}${download ? '&download' : ''}`;
}

export function directAddressOf(id: string, { download = false } = {}): string {
  return `${filePath(id)}?${DIRECT}${download ? '&download' : ''}`;
}
