import { filesOf, type MessageFile } from '@/domain/messages/files';
import { findMessageView, type MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { useLoadedPage } from '../messages/use-loaded-page';
import { isDrawn } from './pictures';

/** The pictures of a message as they are now, outside its row. None once it or its channel has gone. */
export function useMessagePictures(message: MessageView): MessageFile[] {
  const { id, channelId, position } = message;
  useLoadedPage(channelId, position);
  const view = useView((whole) => whole);
  if (position !== null && !view.channels.some((channel) => channel.id === channelId && channel.joined)) return [];
  const current = findMessageView(view, channelId, id) ?? (position === null ? undefined : message);
  return current && !current.deleted ? filesOf(current).filter(isDrawn) : [];
}
