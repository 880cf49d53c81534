import { filesOf } from '@/domain/messages/files';
import { findMessageView, type MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { useLoadedPage } from '../messages/use-loaded-page';

/** Whether a file that is open outside its row has gone: with its message, with its channel, or by being cancelled. */
export function useIsWithdrawn({ id, channelId, position }: MessageView, fileId: string): boolean {
  useLoadedPage(channelId, position);
  return useView((view) => {
    if (!view.channels.some((channel) => channel.id === channelId && channel.joined)) return position !== null;
    const message = findMessageView(view, channelId, id);
    if (!message) return position === null;
    return message.deleted || !filesOf(message).some((file) => file.id === fileId && file.state !== 'cancelled');
  });
}
