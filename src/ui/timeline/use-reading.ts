import { useEffect, useState } from 'react';
import { MINUTE } from '@/domain/time';
import type { ChannelView } from '@/engine/view/channel-view';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useIsCatchingUp } from '../engine-context';
import { useHasAttention } from '../kit/hooks';

const MARK_DELAY = 150;
// One or two that appear before the person's eyes need no line to point them out.
const BURST = 3;
// A backlog comes in several batches, and the line stays at its start until they have stopped.
const LULL = MINUTE;

/** Moves the read mark up to what has been on screen, and returns where the "new" line belongs. */
export function useReading(channel: ChannelView, messages: MessageView[], seenUpTo: number): number | null {
  const { commands } = useEngine();
  const hasAttention = useHasAttention();
  const { firstUnreadPosition, unreadCount } = channel;

  const [line, setLine] = useState({
    position: firstUnreadPosition,
    firstUnreadPosition,
    isRecent: firstUnreadPosition !== null,
  });
  if (line.firstUnreadPosition !== firstUnreadPosition) {
    const hasJustBegun = line.firstUnreadPosition === null && firstUnreadPosition !== null;
    const wouldBeMissed = !hasAttention || seenUpTo !== Infinity || (unreadCount >= BURST && !line.isRecent);
    const moved = hasJustBegun && wouldBeMissed && { position: firstUnreadPosition, isRecent: true };
    setLine({ ...line, ...moved, firstUnreadPosition });
  }
  useEffect(() => {
    if (!line.isRecent) return;
    const timer = setTimeout(() => setLine((current) => ({ ...current, isRecent: false })), LULL);
    return () => clearTimeout(timer);
  }, [line]);

  const seen = messages.findLast(({ position }) => position !== null && position <= seenUpTo);
  // A catch-up scrolls past unread, and marking each page would move the line to the next.
  const isReading = !useIsCatchingUp() && hasAttention;
  const isDue = isReading && firstUnreadPosition !== null && (seen?.position ?? 0) >= firstUnreadPosition;
  const { id, position } = seen ?? {};
  useEffect(() => {
    if (!isDue || !id || !position) return;
    // The next one on screen tries again, and a storage problem has its own notice.
    const timer = setTimeout(
      () => void commands.markRead({ id, position, channelId: channel.id }).catch(() => undefined),
      MARK_DELAY,
    );
    return () => clearTimeout(timer);
  }, [commands, channel.id, isDue, id, position]);

  return line.position;
}
