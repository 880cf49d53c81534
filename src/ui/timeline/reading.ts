import { useMemo, useState } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { noUnread, unreadWithout, type Unread } from '@/engine/view/unread-view';
import { useView } from '../engine-context';

/** What a list shows, a channel or one of its threads, and how far the person has read it. Numbers are places. */
export interface Reading extends Unread {
  channel: ChannelView;
  threadId: string | undefined;
  /** No message lies beyond it. In a channel it may be that of a reply, which the list does not show. */
  lastPlace: number;
  /** Marked as unread on an earlier visit, so the list opens there. */
  markedPlace?: number;
  /** Marked as unread during this visit. The list treats it as read, so that it stays unread until the next. */
  heldPlace?: number;
}

/** A thread's `lastPlace` is only that of its last unread reply, since its root is not known before its timeline. */
export function useReading(channel: ChannelView, threadId: string | undefined): Reading {
  const thread = useView(({ follows }) => (threadId ? (follows.get(threadId) ?? noUnread) : undefined));
  const marked = channel.markedUnread?.position;
  const [markedPlace, setMarkedPlace] = useState(marked);
  if (markedPlace !== undefined && markedPlace !== marked) setMarkedPlace(undefined);

  return useMemo((): Reading => {
    if (thread) return { ...thread, channel, threadId, lastPlace: thread.unread.at(-1)?.[1] ?? 0 };
    const heldPlace = marked === markedPlace ? undefined : marked;
    // What was left for a better link cannot be scrolled to, and has a note of its own.
    const here = unreadWithout(channel, channel.waiting);
    const unread = heldPlace === undefined ? here : unreadWithout(here, [[heldPlace, heldPlace]]);
    return { ...unread, channel, threadId, lastPlace: channel.latest?.position ?? 0, markedPlace, heldPlace };
  }, [channel, threadId, thread, marked, markedPlace]);
}
