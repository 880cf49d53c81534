import * as z from 'zod/mini';
import { clipSpans } from '@/engine/base/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Focus } from '@/engine/view/timeline';

/** About as many short messages as fit on a screen. */
export const SCREENFUL = 12;

/** A request to scroll. Each new object is followed once. */
export interface Destination {
  focus: Focus;
  messageId?: string;
  align?: 'start';
  /** How far into that message's row the screen begins, in pixels. */
  offset?: number;
  /** The person has seen that message's beginning, which the offset hides. */
  hasBegun?: boolean;
  /** The unread message that it is for, which gets the "new" line. */
  unreadFrom?: number;
  /** The person did not ask for it, so the end will do if the device lacks those messages. */
  isAutomatic?: boolean;
}

/** Where a conversation was left: at its end, perhaps having skipped unread messages, or further up. */
export const bookmarkSchema = z.union([
  z.object({ skippedUpTo: z.number() }),
  z.object({
    top: z.number(),
    offset: z.number(),
    hasBegun: z.boolean(),
    readUpTo: z.number(),
    hadUnread: z.boolean(),
  }),
]);
export type Bookmark = z.infer<typeof bookmarkSchema>;

type Reading = Pick<ChannelView, 'unread' | 'readPosition' | 'latest'>;

export function startingAt(unreadFrom: number): Destination {
  return { focus: unreadFrom, align: 'start', unreadFrom };
}

/** Where a conversation opens: where it was left, unless a backlog has begun or another device has read on since. */
export function openingOf(channel: Reading, bookmark: Bookmark | undefined): Destination {
  const latest = channel.latest?.position ?? 0;
  if (bookmark && 'top' in bookmark) {
    const isOvertaken = channel.readPosition > bookmark.readUpTo || (!bookmark.hadUnread && channel.unread.length > 0);
    const { top, offset, hasBegun } = bookmark;
    if (!isOvertaken && top <= latest) return { focus: top, align: 'start', offset, hasBegun, isAutomatic: true };
  }
  const skippedUpTo = bookmark && 'skippedUpTo' in bookmark ? bookmark.skippedUpTo : 0;
  const unreadFrom = clipSpans(channel.unread, skippedUpTo + 1)[0]?.[0];
  if (unreadFrom === undefined) return { focus: 'end' };
  // A few unread messages most likely fit on the last screen. If they do not, the list stops at the first of them.
  return latest - unreadFrom < SCREENFUL
    ? { focus: 'end', unreadFrom }
    : { ...startingAt(unreadFrom), isAutomatic: true };
}
