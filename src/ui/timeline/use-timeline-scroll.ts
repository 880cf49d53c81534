import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { VirtualizerHandle } from 'virtua';
import type { Span } from '@/engine/base/spans';
import type { Timeline } from '@/engine/view/timeline';
import { needsFolding } from '../messages/folding';
import { startingAt, type Destination } from './destination';
import { indexOfPlace, isMessage, type Item } from './items';
import type { Reading } from './reading';
import { fitsWithoutScrolling, hasScrolledUp, isNearEnd, viewportOf, type Viewport } from './scroll-geometry';
import { useFollowLimits } from './use-follow-limits';
import { useVisibleRange, type VisibleRange } from './use-visible-range';

const LAST_ROWS = 5;
const PAST_ANY_END = 2 ** 24;
// By then virtua has measured the rows at a destination, and come to rest.
const SETTLING_TIME = 120;

interface Options {
  scroller: RefObject<HTMLDivElement | null>;
  reading: Reading;
  timeline: Timeline;
  items: Item[];
  span: Span;
  reachesEnd: boolean;
  destination: Destination;
  onGoTo: (destination: Destination) => void;
}

export interface ScrollState {
  isAtEnd: boolean;
  /** Only current while the list is not at its end. */
  inView: VisibleRange | null;
  /** The person has gone past what is unread up to here, so the list does not stop for it. */
  skippedUpTo: number;
}

interface TimelineScroll extends ScrollState {
  list: RefObject<VirtualizerHandle | null>;
  /** The list has come to rest at its destination. */
  isSettled: boolean;
  onScroll: (offset: number) => void;
  onScrollEnd: () => void;
  onMeasured: () => void;
}

/** The middle of a long message would show neither its author nor its beginning. */
function alignmentOf(item: Item | undefined): 'start' | 'center' {
  return isMessage(item) && needsFolding(item.text) ? 'start' : 'center';
}

/**
 * Follows the end while the person is there, scrolls to each new destination, and tells the timeline what is in view.
 * It never scrolls past an unread message by itself (G12): it stops with that one at the top.
 */
export function useTimelineScroll({
  scroller,
  reading,
  timeline,
  items,
  span,
  reachesEnd,
  destination,
  onGoTo,
}: Options): TimelineScroll {
  const list = useRef<VirtualizerHandle>(null);
  const followsEnd = useRef(destination.focus === 'end');
  const lastViewport = useRef<Viewport>(null);
  const scrolledTo = useRef<Destination>(null);
  const [isAtEnd, setIsAtEnd] = useState(destination.focus === 'end');
  const [settledAt, setSettledAt] = useState<Destination>();
  const isSettled = settledAt === destination;

  const visible = useVisibleRange(list, items, span);
  const { skippedUpTo, nextUnread, findLimit, skipIfPassed } = useFollowLimits(reading, destination, visible.topOf);

  const pinToEnd = (): void => {
    const element = scroller.current;
    if (!element || !followsEnd.current) return;
    // The person may have scrolled away in this very frame, before any event has said so.
    if (hasScrolledUp(element, lastViewport.current) && !isNearEnd(element)) return;
    const limit = findLimit(
      element,
      lastViewport.current !== null && lastViewport.current.height !== element.clientHeight,
    );
    if (limit !== undefined) {
      followsEnd.current = false;
      return onGoTo({ ...startingAt(limit), isAutomatic: true });
    }
    element.scrollTo({ top: element.scrollHeight });
    lastViewport.current = viewportOf(element);
  };

  const onScroll = (offset: number, isAtRest = isSettled): void => {
    const element = scroller.current;
    if (!element) return;
    const isLeaving = hasScrolledUp(element, lastViewport.current);
    lastViewport.current = viewportOf(element);
    if (!list.current || scrolledTo.current !== destination) return;

    // Until its rows are measured, a bookmark within a tall one can seem to lie at the end.
    const hasReachedEnd = isNearEnd(element) && reachesEnd && (!destination.offset || isAtRest);
    if (hasReachedEnd && !followsEnd.current) skipIfPassed(offset);
    // Growing content also opens a gap below, and that must not count as leaving the end.
    followsEnd.current = hasReachedEnd || (followsEnd.current && !isLeaving);
    setIsAtEnd(followsEnd.current);
    const focus = followsEnd.current ? 'end' : visible.update(offset);
    if (focus !== undefined) timeline.lookAt(focus);
  };

  const onScrollEnd = (): void => visible.updateOffset(scroller.current?.scrollTop ?? 0);

  const onMeasured = (): void => {
    if (scroller.current && fitsWithoutScrolling(scroller.current)) onScroll(0);
    if (!followsEnd.current) return;
    // Measuring comes after a frame's scroll events, so any move up since then was virtua's and not the person's.
    lastViewport.current = null;
    pinToEnd();
  };

  const settle = useEffectEvent((target: Destination) => {
    if (target !== destination) return;
    // A list that was at its destination already has sent no scroll event.
    if (!followsEnd.current) {
      onScroll(scroller.current?.scrollTop ?? 0, true);
      onScrollEnd();
    }
    setSettledAt(destination);
  });

  const indexOfMessage = useEffectEvent((place: number) => indexOfPlace(items, place, span));
  const pinOnChange = useEffectEvent(pinToEnd);
  useLayoutEffect(() => {
    if (scrolledTo.current === destination) return pinOnChange();
    const { focus, align, offset } = destination;
    followsEnd.current = focus === 'end';
    timeline.lookAt(focus);

    const index = focus === 'end' ? items.length - 1 : indexOfMessage(focus);
    if (index < 0 || (focus === 'end' && !reachesEnd)) return setIsAtEnd(followsEnd.current && reachesEnd);
    // virtua returns to its last target for as long as it measures rows, unless it is given another.
    if (focus === 'end' && typeof scrolledTo.current?.focus === 'number') list.current?.scrollTo(PAST_ANY_END);
    scrolledTo.current = destination;
    lastViewport.current = null;
    if (focus === 'end') pinOnChange();
    else list.current?.scrollToIndex(index, { align: align ?? alignmentOf(items[index]), offset });

    // A destination on the last screen may need no scrolling, and then no event says that the list is at its end.
    const element = scroller.current;
    if (element && reachesEnd && !offset)
      followsEnd.current ||= fitsWithoutScrolling(element) || (isNearEnd(element) && index > items.length - LAST_ROWS);
    setIsAtEnd(followsEnd.current);
    setTimeout(() => settle(destination), SETTLING_TIME);
  }, [destination, items, reachesEnd, timeline, nextUnread, scroller]);

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const observer = new ResizeObserver(() => pinOnChange());
    for (const box of [element, ...element.children]) observer.observe(box);
    return () => observer.disconnect();
  }, [scroller]);

  return { list, isAtEnd, inView: visible.range, skippedUpTo, isSettled, onScroll, onScrollEnd, onMeasured };
}
