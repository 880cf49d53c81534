import { useEffect, useState } from 'react';
import { pageOf } from '@/domain/rows/pages';
import { useChannel, useEngine, useIsMetered } from '../engine-context';

/** Keeps the page that holds a position in the view, for showing a message that the timeline may not have loaded. */
export function useLoadedPage(channelId: string, position: number | null | undefined): void {
  const { watchPages } = useEngine().messages;
  const needs = useIsMetered() ? 'nothing' : undefined;
  useEffect(
    () => (position ? watchPages([{ channelId, page: pageOf(position), needs }]) : undefined),
    [watchPages, channelId, position, needs],
  );
}

/** Keeps a message in the view if the device holds it, for one whose position is not known. */
export function useHeldMessage(channelId: string, messageId: string): void {
  const { messages } = useEngine();
  const hasHistory = useChannel(channelId)?.hasHistory;
  const [position, setPosition] = useState<number>();
  useEffect(() => {
    messages.findHeldPosition(channelId, messageId).then(setPosition, () => undefined);
  }, [messages, channelId, messageId, hasHistory]);
  useLoadedPage(channelId, position);
}
