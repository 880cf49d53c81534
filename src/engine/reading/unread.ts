import { limits } from '@/domain/validation/limits';
import { clipSpans, joinSpans, spansOf, subtractSpans, type Span } from '../base/spans';
import type { ChannelState } from '../store/schema';

/** A full list of unread positions may have lost its oldest. Returns the last position that it says nothing about. */
export function lastUnlistedOf({ unreadPositions, lastUnlisted = 0 }: ChannelState): number {
  const [first = 0] = unreadPositions;
  return unreadPositions.length < limits.unreadPositions ? lastUnlisted : Math.max(lastUnlisted, first - 1);
}

/** A tab of format 3 may have filled stored gaps, and then moved only `receivedPosition`. */
export function gapsOf({ gaps = [], receivedPosition }: ChannelState): Span[] {
  return clipSpans(gaps, receivedPosition + 1);
}

/** The messages that were left for a better link. */
export function waitingOf(channel: ChannelState): Span[] {
  return clipSpans(gapsOf(channel), 1, channel.waitsUpTo ?? 0);
}

/** What the person has yet to see. A position that the device knows nothing about counts as unread (G12). */
export function unreadOf(channel: ChannelState, readPosition: number, seenElsewhere: number[] = []): Span[] {
  const unread = joinSpans([[1, lastUnlistedOf(channel)], ...gapsOf(channel), ...spansOf(channel.unreadPositions)]);
  return subtractSpans(
    clipSpans(unread, readPosition + 1),
    joinSpans([...(channel.seen ?? []), ...spansOf(seenElsewhere)]),
  );
}
