import { filesOf } from '@/domain/messages/files';
import type { MessageView } from '@/engine/view/message-view';
import { useCurrentMessage } from './use-current-message';

/** Whether a file that is open outside its row has gone: with its message, with its channel, or by being cancelled. */
export function useIsWithdrawn(message: MessageView, fileId: string): boolean {
  const current = useCurrentMessage(message);
  return !current || !filesOf(current).some(({ id, state }) => id === fileId && state !== 'cancelled');
}
