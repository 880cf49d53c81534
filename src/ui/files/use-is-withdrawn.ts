import { useEffect } from 'react';
import { pageOf } from '@/domain/rows/pages';
import { findMessageView, type MessageView } from '@/engine/view/message-view';
import { useEngine, useView } from '../engine-context';

/** Whether a file that is open outside its row has gone: with its message, with its channel, or by being cancelled. */
export function useIsWithdrawn({ id, channelId, position }: MessageView, fileId: string): boolean {
  const { watchPages } = useEngine();
  // The timeline may have let go of the message's page.
  useEffect(
    () => (position === null ? undefined : watchPages([{ channelId, page: pageOf(position) }])),
    [watchPages, channelId, position],
  );
  return useView((view) => {
    if (!view.channels.some((channel) => channel.id === channelId && channel.joined)) return position !== null;
    const message = findMessageView(view, channelId, id);
    if (!message) return position === null;
    return message.deleted || !message.attachments.some((attachment) => attachment.id === fileId);
  });
}
