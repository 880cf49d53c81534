import { useEffect, useEffectEvent } from 'react';
import { localKeys, writeLocal } from '@/browser/storage/local-storage';
import { coversPosition, type Span } from '@/engine/reading/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import type { Bookmark } from './destination';
import type { Whereabouts } from './use-timeline-scroll';

function bookmarkOf(
  channel: ChannelView,
  { isAtEnd, inView, skippedUpTo }: Whereabouts,
  skipped: Span[],
): Bookmark | null {
  if (isAtEnd) return { skippedUpTo };
  if (!inView || inView.first === Infinity) return null;
  const lastInView = Math.min(inView.last, channel.latest?.position ?? 0);
  return {
    top: inView.first,
    offset: inView.offset,
    hasBegun: !coversPosition(skipped, inView.first),
    readUpTo: Math.max(channel.readPosition, lastInView),
    hadUnread: channel.unreadCount > 0,
  };
}

/** Notes where the person is in a conversation, for when they come back to it or reload. */
export function useBookmark(channel: ChannelView, whereabouts: Whereabouts | null, skipped: Span[]): void {
  const key = useView(({ accountId }) => localKeys.bookmark(accountId, channel.id));
  const note = useEffectEvent(() => {
    const bookmark = whereabouts && bookmarkOf(channel, whereabouts, skipped);
    if (bookmark) writeLocal(key, JSON.stringify(bookmark));
  });
  // Only a move or a new message is noted, so that what another device reads afterwards overtakes the bookmark.
  const { isAtEnd, inView, skippedUpTo } = whereabouts ?? {};
  useEffect(() => note(), [isAtEnd, inView, skippedUpTo, channel.latest?.position]);
}
