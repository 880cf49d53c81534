import { findMessageView, type MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { useLoadedPage } from '../messages/use-loaded-page';

/** A message as it is now, for what is open outside its row. Undefined once it or its channel has gone. */
export function useCurrentMessage(message: MessageView): MessageView | undefined {
  const { id, channelId, position } = message;
  useLoadedPage(channelId, position);
  const view = useView((whole) => whole);
  if (position !== null && !view.channels.some((channel) => channel.id === channelId && channel.joined))
    return undefined;
  const current = findMessageView(view, channelId, id) ?? (position === null ? undefined : message);
  return current?.deleted ? undefined : current;
}
