import { useEffect, useEffectEvent } from 'react';
import { localKeys, writeLocal } from '@/browser/storage/local-storage';
import { coversPosition, type Span } from '@/engine/base/spans';
import { useView } from '../engine-context';
import type { Bookmark } from './destination';
import type { Reading } from './reading';
import type { ScrollState } from './use-timeline-scroll';

function bookmarkOf(reading: Reading, { isAtEnd, inView, skippedUpTo }: ScrollState, skipped: Span[]): Bookmark | null {
  if (isAtEnd) return { skippedUpTo };
  if (!inView || inView.first === Infinity) return null;
  const lastInView = Math.min(inView.last, reading.lastPlace);
  return {
    top: inView.first,
    offset: inView.offset,
    hasBegun: !coversPosition(skipped, inView.first),
    readUpTo: Math.max(reading.readPosition, lastInView),
    hadUnread: reading.unreadCount > 0,
  };
}

/** Stores the scroll position of a channel, for when the person comes back to it or reloads. */
export function useBookmark(reading: Reading, scroll: ScrollState | null, skipped: Span[]): void {
  const key = useView(({ accountId }) => localKeys.bookmark(accountId, reading.channel.id));
  const save = useEffectEvent(() => {
    const bookmark = scroll && bookmarkOf(reading, scroll, skipped);
    if (bookmark) writeLocal(key, JSON.stringify(bookmark));
  });
  // Only a scroll or a new message renews the bookmark, so reading further on another device makes it stale.
  const { isAtEnd, inView, skippedUpTo } = scroll ?? {};
  useEffect(() => save(), [isAtEnd, inView, skippedUpTo, reading.lastPlace]);
}
