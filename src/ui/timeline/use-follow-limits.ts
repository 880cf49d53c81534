import { useEffect, useState } from 'react';
import { SECOND } from '@/domain/primitives/time';
import { clipSpans, countPositions } from '@/engine/base/spans';
import { useView } from '../engine-context';
import type { Destination } from './destination';
import type { Reading } from './reading';

/** Fewer than this many messages at once are a conversation, and more are a backlog. */
export const BURST = 3;
// A backlog comes in parts, and its first messages need about this long on screen.
const READING_TIME = 5 * SECOND;

interface FollowLimits {
  /** The person has gone past what is unread up to here. */
  skippedUpTo: number;
  nextUnread: number | undefined;
  /** Returns the place that scrolling to the end would push off the screen too early, if there is one. */
  findLimit: (scroller: HTMLElement, isResized: boolean) => number | undefined;
  /** Lifts the limits if the person has scrolled to the end past them. */
  skipIfPassed: (scrollTop: number) => void;
}

function skippedBy({ focus, unreadFrom }: Destination, lastPlace: number): number {
  return (unreadFrom ?? (focus === 'end' ? lastPlace + 1 : focus)) - 1;
}

/**
 * Tracks the messages that must stay on screen while the list follows its end (G12): the next unread one, and the
 * start of a backlog that is still arriving, which has been on screen only for a moment.
 */
export function useFollowLimits(
  { unread, lastPlace }: Reading,
  destination: Destination,
  topOf: (place: number) => number | undefined,
): FollowLimits {
  const [skipping, setSkipping] = useState({ destination, upTo: skippedBy(destination, lastPlace) });
  if (skipping.destination !== destination) setSkipping({ destination, upTo: skippedBy(destination, lastPlace) });
  const ahead = clipSpans(unread, skipping.upTo + 1);
  const nextUnread = ahead[0]?.[0];

  const isBacklogArriving = useView((view) => view.isMidCatchUp) || countPositions(ahead) >= BURST;
  const [start, setStart] = useState<number>();
  const backlogStart = start !== undefined && start > skipping.upTo ? start : undefined;
  if (isBacklogArriving && backlogStart === undefined && nextUnread !== undefined) setStart(nextUnread);
  useEffect(() => {
    if (isBacklogArriving) return;
    const timer = setTimeout(() => setStart(undefined), READING_TIME);
    return () => clearTimeout(timer);
  }, [isBacklogArriving]);

  const isAbove = (place: number | undefined, scrollTop: number): boolean =>
    place !== undefined && (topOf(place) ?? -Infinity) < scrollTop - 1;

  const findLimit: FollowLimits['findLimit'] = ({ scrollTop, scrollHeight, clientHeight }, isResized) => {
    if (nextUnread === undefined) return undefined;
    const hasLeftScreen = backlogStart !== undefined && (topOf(backlogStart) ?? Infinity) < scrollTop - 1;
    // A keyboard that shrinks the list may push a backlog's start off the screen. More messages may not.
    const limits = isResized || hasLeftScreen ? [nextUnread] : [backlogStart, nextUnread];
    // The rows may still be those from before the backlog came, which all fit.
    const wouldPassOne = limits.some((place) => isAbove(place, scrollHeight - clientHeight));
    return wouldPassOne ? (limits[0] ?? nextUnread) : undefined;
  };

  const skipIfPassed = (scrollTop: number): void => {
    if (isAbove(backlogStart ?? nextUnread, scrollTop)) setSkipping({ destination, upTo: lastPlace });
  };

  return { skippedUpTo: skipping.upTo, nextUnread, findLimit, skipIfPassed };
}
