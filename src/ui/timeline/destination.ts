import * as z from 'zod/mini';
import { clipSpans } from '@/engine/base/spans';
import type { Focus } from '@/engine/view/timeline';
import type { Reading } from './reading';

/** About as many short messages as fit on a screen. */
const SCREENFUL = 12;

/** A request to scroll. Each new object is followed once. */
export interface Destination {
  focus: Focus;
  /** The person has come for the message there, which flashes. Without an id, it is the one at the focus. */
  wanted?: { id?: string };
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

export function toMention(place: number): Destination {
  return { focus: place, wanted: {} };
}

export function startingAt(unreadFrom: number): Destination {
  return { focus: unreadFrom, align: 'start', unreadFrom };
}

/**
 * Where a conversation opens: where it was left, unless a message was marked as unread, a backlog has begun or another
 * device has read on since.
 */
export function openingOf(reading: Reading, bookmark: Bookmark | undefined): Destination {
  const { unread, readPosition, lastPlace, markedPlace } = reading;
  if (bookmark && 'top' in bookmark && markedPlace === undefined) {
    const isOvertaken = readPosition > bookmark.readUpTo || (!bookmark.hadUnread && unread.length > 0);
    const { top, offset, hasBegun } = bookmark;
    if (!isOvertaken && top <= lastPlace) return { focus: top, align: 'start', offset, hasBegun, isAutomatic: true };
  }
  const skippedUpTo = bookmark && 'skippedUpTo' in bookmark ? bookmark.skippedUpTo : 0;
  const unreadFrom = clipSpans(unread, Math.min(skippedUpTo + 1, markedPlace ?? Infinity))[0]?.[0];
  if (unreadFrom === undefined) return { focus: 'end' };
  // A few unread messages most likely fit on the last screen. If they do not, the list stops at the first of them.
  return lastPlace - unreadFrom < SCREENFUL
    ? { focus: 'end', unreadFrom }
    : { ...startingAt(unreadFrom), isAutomatic: true };
}
