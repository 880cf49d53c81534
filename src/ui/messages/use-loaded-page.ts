import { useEffect } from 'react';
import { pageOf } from '@/domain/rows/pages';
import { useEngine } from '../engine-context';

/** Keeps the page that holds a position in the view, for showing a message that the timeline may not have loaded. */
export function useLoadedPage(channelId: string, position: number | null | undefined): void {
  const { watchPages } = useEngine().messages;
  useEffect(
    () => (position ? watchPages([{ channelId, page: pageOf(position) }]) : undefined),
    [watchPages, channelId, position],
  );
}
