import { limits } from '@/domain/validation/limits';
import { countPositions, coversPosition, subtractSpans, type Span } from '../base/spans';

/** What the person has yet to see of a channel, in positions, or of a thread, in the numbers of its replies. */
export interface Unread {
  readPosition: number;
  unread: Span[];
  /** It stops at `limits.unreadPositions`. */
  unreadCount: number;
  unreadMentionPositions: number[];
  firstUnreadPosition: number | null;
}

export function unreadViewOf(readPosition: number, unread: Span[], mentionPositions: number[] = []): Unread {
  return {
    readPosition,
    unread,
    unreadCount: Math.min(countPositions(unread), limits.unreadPositions),
    unreadMentionPositions: mentionPositions.filter((position) => coversPosition(unread, position)),
    firstUnreadPosition: unread[0]?.[0] ?? null,
  };
}

export function unreadWithout({ readPosition, unread, unreadMentionPositions }: Unread, spans: Span[]): Unread {
  return unreadViewOf(readPosition, subtractSpans(unread, spans), unreadMentionPositions);
}

export const noUnread: Unread = unreadViewOf(0, []);
