import { useEffect, useEffectEvent } from 'react';
import { localKeys, writeLocal } from '@/browser/storage/local-storage';
import { coversPosition, type Span } from '@/engine/base/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import type { Bookmark } from './destination';
import type { ScrollState } from './use-timeline-scroll';

function bookmarkOf(
  channel: ChannelView,
  { isAtEnd, inView, skippedUpTo }: ScrollState,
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

/** Stores the scroll position of a conversation, for when they come back to it or reload. */
export function useBookmark(channel: ChannelView, scroll: ScrollState | null, skipped: Span[]): void {
  const key = useView(({ accountId }) => localKeys.bookmark(accountId, channel.id));
  const save = useEffectEvent(() => {
    const bookmark = scroll && bookmarkOf(channel, scroll, skipped);
    if (bookmark) writeLocal(key, JSON.stringify(bookmark));
  });
  // Only a scroll or a new message renews the bookmark, so reading further on another device makes it stale.
  const { isAtEnd, inView, skippedUpTo } = scroll ?? {};
  useEffect(() => save(), [isAtEnd, inView, skippedUpTo, channel.latest?.position]);
}
