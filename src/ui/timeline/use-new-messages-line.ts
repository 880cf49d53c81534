import { useEffect, useState } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import { useHasAttention } from '../kit/hooks';
import { useIsCovered } from '../layout/covered';
import type { Destination } from './destination';
import type { Reading } from './reading';
import { BURST } from './use-follow-limits';

// A backlog comes in several batches, and the line stays at its start until they have stopped.
const BACKLOG_PAUSE = MINUTE;

/** Returns the place of the message that the "new" line stands above. The line stays while that is read. */
export function useNewMessagesLine(reading: Reading, destination: Destination, isAtEnd: boolean): number | null {
  const [hasAttention, isCovered] = [useHasAttention(), useIsCovered()];
  const { firstUnreadPosition, unreadCount } = reading;

  const [line, setLine] = useState({
    position: destination.unreadFrom ?? firstUnreadPosition,
    isRecent: firstUnreadPosition !== null,
  });
  const [known, setKnown] = useState({ firstUnreadPosition, destination });
  if (known.firstUnreadPosition !== firstUnreadPosition || known.destination !== destination) {
    setKnown({ firstUnreadPosition, destination });
    const hasJustBegun = known.firstUnreadPosition === null && firstUnreadPosition !== null;
    // One or two that appear before the person's eyes need no line to point them out.
    const wouldBeMissed = !hasAttention || isCovered || !isAtEnd || (unreadCount >= BURST && !line.isRecent);
    if (known.destination !== destination && destination.unreadFrom !== undefined)
      setLine({ position: destination.unreadFrom, isRecent: true });
    else if (hasJustBegun && wouldBeMissed) setLine({ position: firstUnreadPosition, isRecent: true });
  }
  useEffect(() => {
    if (!line.isRecent) return;
    const timer = setTimeout(() => setLine((current) => ({ ...current, isRecent: false })), BACKLOG_PAUSE);
    return () => clearTimeout(timer);
  }, [line, firstUnreadPosition]);

  return reading.heldPlace ?? line.position;
}
