import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { VirtualizerHandle } from 'virtua';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Timeline } from '@/engine/view/timeline';
import { needsFolding } from '../messages/folding';
import { startingAt, type Destination } from './destination';
import { indexOfPosition, isMessage, type Item } from './items';
import { useFollowLimits } from './use-follow-limits';

const END_TOLERANCE = 32;
const LAST_ROWS = 5;
const PAST_ANY_END = 2 ** 24;
// By then the list has measured the rows at a destination, and come to rest.
const SETTLING = 120;

interface ScrollInput {
  channel: ChannelView;
  timeline: Timeline;
  items: Item[];
  reachesEnd: boolean;
  destination: Destination;
  onGoTo: (destination: Destination) => void;
}

export interface ScrollState {
  isAtEnd: boolean;
  /** While not at the end: the first and last positions in view and, once it rests, how much of the first is hidden. */
  inView: { first: number; last: number; offset: number } | null;
  /** The person has gone past what is unread up to here, so the list does not stop for it. */
  skippedUpTo: number;
}

interface Scroll extends ScrollState {
  scroller: RefObject<HTMLDivElement | null>;
  list: RefObject<VirtualizerHandle | null>;
  /** It has come to rest at its destination. */
  isSettled: boolean;
  onScroll: (offset: number) => void;
  onScrollEnd: () => void;
  onMeasured: () => void;
}

function isNearEnd(element: HTMLElement): boolean {
  return element.scrollHeight - element.scrollTop - element.clientHeight < END_TOLERANCE;
}

interface Viewport {
  top: number;
  height: number;
}

function viewportOf({ scrollTop, clientHeight }: HTMLElement): Viewport {
  return { top: scrollTop, height: clientHeight };
}

/** A list that has grown taller was moved up by the browser, and not by the person. */
function hasMovedUp({ scrollTop, clientHeight }: HTMLElement, since: Viewport | null): boolean {
  return since !== null && scrollTop < since.top && clientHeight <= since.height;
}

function positionNear(items: Item[], index: number): number | undefined {
  for (const item of [items[index], items[index + 1], items[index + 2], items[index - 1]]) {
    if (isMessage(item)) return item.position ?? Infinity;
  }
  return undefined;
}

/** The middle of a long message would show neither its author nor its beginning. */
function alignmentOf(item: Item | undefined): 'start' | 'center' {
  return isMessage(item) && needsFolding(item.text) ? 'start' : 'center';
}

/**
 * Stays at the end while the person is there, goes where it is sent, and tells the timeline what is in view.
 * It never scrolls past an unread message by itself (G12): it stops with that one at the top.
 */
export function useTimelineScroll({ channel, timeline, items, reachesEnd, destination, onGoTo }: ScrollInput): Scroll {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRef<VirtualizerHandle>(null);
  const follows = useRef(destination.focus === 'end');
  const lastSeen = useRef<Viewport>(null);
  const reached = useRef<Destination>(null);
  const hasSettled = useRef(false);
  const [isAtEnd, setIsAtEnd] = useState(destination.focus === 'end');
  const [inView, setInView] = useState<Scroll['inView']>(null);
  const [settledAt, setSettledAt] = useState<Destination>();

  const { skippedUpTo, nextUnread, backlogStart, skipAll } = useFollowLimits(channel, destination);

  /** Undefined for a message whose page is not in the list. */
  const topOf = (position: number): number | undefined => {
    const index = indexOfPosition(items, position);
    return index < 0 ? undefined : list.current?.getItemOffset(index);
  };
  const isAbove = (position: number | undefined, scrollTop: number): position is number =>
    position !== undefined && (topOf(position) ?? -Infinity) < scrollTop - 1;

  const pinToEnd = (): void => {
    const element = scroller.current;
    // The person may have scrolled away in this very frame, before any event has said so.
    if (!element || !follows.current || (hasMovedUp(element, lastSeen.current) && !isNearEnd(element))) return;
    // A keyboard that takes its room may push a backlog's start away. More messages may not.
    const isResized = lastSeen.current !== null && lastSeen.current.height !== element.clientHeight;
    const isGone = backlogStart !== undefined && (topOf(backlogStart) ?? Infinity) < element.scrollTop - 1;
    const stops = isResized || isGone ? [nextUnread] : [backlogStart, nextUnread];
    const stop = stops.find((position) => isAbove(position, element.scrollHeight - element.clientHeight));
    if (stop !== undefined && nextUnread !== undefined) {
      follows.current = false;
      return onGoTo({ ...startingAt(stop), isAutomatic: true });
    }
    element.scrollTo({ top: element.scrollHeight });
    lastSeen.current = viewportOf(element);
  };

  // Measuring comes after a frame's scroll events, so a move up since then was the list making room, not the person.
  const onMeasured = (): void => {
    const element = scroller.current;
    // If the list has nowhere to scroll, no scroll event will say that it is at its end.
    if (element && element.scrollHeight <= element.clientHeight) onScroll(0);
    if (!follows.current) return;
    lastSeen.current = null;
    pinToEnd();
  };

  const onScroll = (offset: number): void => {
    const handle = list.current;
    const element = scroller.current;
    if (!element) return;
    const isLeaving = hasMovedUp(element, lastSeen.current);
    lastSeen.current = viewportOf(element);
    if (!handle || reached.current !== destination) return;

    // Until its rows are measured, a bookmark within a tall one can seem to lie at the end.
    const hasArrived = isNearEnd(element) && reachesEnd && (!destination.offset || hasSettled.current);
    if (hasArrived && !follows.current && isAbove(backlogStart ?? nextUnread, offset)) skipAll();
    // Growing content also opens a gap below, and that must not count as leaving the end.
    follows.current = hasArrived || (follows.current && !isLeaving);
    setIsAtEnd(follows.current);
    if (follows.current) return timeline.lookAt('end');

    // Scrolling stops on whole pixels, so a sliver of the row above may show.
    const first = positionNear(items, handle.findItemIndex(offset + 1));
    const last = positionNear(items, handle.findItemIndex(offset + handle.viewportSize));
    if (first === undefined || last === undefined) return;
    setInView((before) => (before?.first === first && before.last === last ? before : { first, last, offset: 0 }));
    timeline.lookAt(first);
  };

  const onScrollEnd = (): void => {
    const scrollTop = scroller.current?.scrollTop ?? 0;
    setInView((before) => before && { ...before, offset: Math.round(scrollTop - (topOf(before.first) ?? scrollTop)) });
  };

  const settle = useEffectEvent((reachedNow: Destination) => {
    if (reachedNow !== destination) return;
    hasSettled.current = true;
    // A list that was there already has sent no scroll event.
    if (!follows.current) {
      onScroll(scroller.current?.scrollTop ?? 0);
      onScrollEnd();
    }
    setSettledAt(destination);
  });

  const pinOnChange = useEffectEvent(pinToEnd);
  useLayoutEffect(() => {
    if (reached.current === destination) return pinOnChange();
    const { focus } = destination;
    follows.current = focus === 'end';
    timeline.lookAt(focus);

    const index = focus === 'end' ? items.length - 1 : indexOfPosition(items, focus);
    if (index < 0 || (focus === 'end' && !reachesEnd)) return setIsAtEnd(follows.current && reachesEnd);
    // The list returns to its last target for as long as it measures rows, unless it is given another.
    if (focus === 'end' && typeof reached.current?.focus === 'number') list.current?.scrollTo(PAST_ANY_END);
    reached.current = destination;
    lastSeen.current = null;
    if (focus === 'end') pinOnChange();
    else
      list.current?.scrollToIndex(index, {
        align: destination.align ?? alignmentOf(items[index]),
        offset: destination.offset,
      });
    // If the list has nowhere to scroll, no scroll event will say that it is at its end.
    const element = reachesEnd && !destination.offset ? scroller.current : null;
    if (element && isNearEnd(element) && index > items.length - LAST_ROWS) follows.current = true;
    if (element && element.scrollHeight <= element.clientHeight) follows.current = true;
    setIsAtEnd(follows.current);
    setTimeout(() => settle(destination), SETTLING);
  }, [destination, items, reachesEnd, timeline, nextUnread]);

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const observer = new ResizeObserver(() => pinOnChange());
    for (const box of [element, ...element.children]) observer.observe(box);
    return () => observer.disconnect();
  }, []);

  const isSettled = settledAt === destination;
  return { scroller, list, isAtEnd, inView, skippedUpTo, isSettled, onScroll, onScrollEnd, onMeasured };
}
