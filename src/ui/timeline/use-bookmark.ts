import { useEffect } from 'react';
import { localKeys, writeLocal } from '@/browser/local-storage';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import type { Bookmark } from './destination';
import type { Whereabouts } from './use-timeline-scroll';

function bookmarkOf(channel: ChannelView, { isAtEnd, inView, skippedUpTo }: Whereabouts): Bookmark | null {
  if (isAtEnd) return { skippedUpTo };
  if (!inView || inView.first === Infinity) return null;
  const lastInView = Math.min(inView.last, channel.latest?.position ?? 0);
  const readUpTo = Math.max(channel.readPosition, lastInView);
  return { top: inView.first, readUpTo, hadUnread: channel.unreadCount > 0 };
}

/** Notes where the person is in a conversation, for when they come back to it or reload. */
export function useBookmark(channel: ChannelView, whereabouts: Whereabouts | null): void {
  const key = useView(({ accountId }) => localKeys.bookmark(accountId, channel.id));
  const bookmark = whereabouts && bookmarkOf(channel, whereabouts);
  const json = bookmark && JSON.stringify(bookmark);
  useEffect(() => void (json && writeLocal(key, json)), [key, json]);
}
