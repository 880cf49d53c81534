import { useCallback, useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { VirtualizerHandle } from 'virtua';
import type { Focus, Timeline } from '@/engine/view/timeline';
import { isMessage, type Item } from './items';

const END_TOLERANCE = 32;
const LAST_ROWS = 5;
const PAST_ANY_END = 2 ** 24;

/** A request to scroll. Each new object is followed once. */
export interface Destination {
  focus: Focus;
  messageId?: string;
  align?: 'start' | 'center';
}

interface ScrollInput {
  timeline: Timeline;
  items: Item[];
  reachesEnd: boolean;
  destination: Destination;
}

interface Scroll {
  scroller: RefObject<HTMLDivElement | null>;
  list: RefObject<VirtualizerHandle | null>;
  isAtEnd: boolean;
  /** The first and last positions in view, while not at the end. */
  inView: { first: number; last: number } | null;
  onScroll: (offset: number) => void;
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

/** Stays at the end while the person is there, goes where it is sent, and tells the timeline what is in view. */
export function useTimelineScroll({ timeline, items, reachesEnd, destination }: ScrollInput): Scroll {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRef<VirtualizerHandle>(null);
  const follows = useRef(destination.focus === 'end');
  const lastSeen = useRef<Viewport>(null);
  const reached = useRef<Destination>(null);
  const [isAtEnd, setIsAtEnd] = useState(destination.focus === 'end');
  const [inView, setInView] = useState<Scroll['inView']>(null);

  const pinToEnd = useCallback(() => {
    const element = scroller.current;
    // The person may have scrolled away in this very frame, before any event has said so.
    if (!element || !follows.current || (hasMovedUp(element, lastSeen.current) && !isNearEnd(element))) return;
    element.scrollTo({ top: element.scrollHeight });
    lastSeen.current = viewportOf(element);
  }, []);

  // Measuring comes after a frame's scroll events, so a move up since then was the list making room, not the person.
  const onMeasured = (): void => {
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

    // Growing content also opens a gap below, and that must not count as leaving the end.
    follows.current = (isNearEnd(element) && reachesEnd) || (follows.current && !isLeaving);
    setIsAtEnd(follows.current);
    if (follows.current) return timeline.lookAt('end');

    // Scrolling stops on whole pixels, so a sliver of the row above may show.
    const first = positionNear(items, handle.findItemIndex(offset + 1));
    const last = positionNear(items, handle.findItemIndex(offset + handle.viewportSize));
    if (first === undefined || last === undefined) return;
    setInView((before) => (before?.first === first && before.last === last ? before : { first, last }));
    timeline.lookAt(first);
  };

  useLayoutEffect(() => {
    if (reached.current === destination) return pinToEnd();
    const { focus } = destination;
    follows.current = focus === 'end';
    timeline.lookAt(focus);

    const index =
      focus === 'end' ? items.length - 1 : items.findIndex((item) => isMessage(item) && item.position === focus);
    if (index < 0 || (focus === 'end' && !reachesEnd)) return;
    // The list returns to its last target for as long as it measures rows, unless it is given another.
    if (focus === 'end' && typeof reached.current?.focus === 'number') list.current?.scrollTo(PAST_ANY_END);
    reached.current = destination;
    lastSeen.current = null;
    if (focus === 'end') pinToEnd();
    else list.current?.scrollToIndex(index, { align: destination.align ?? 'center' });
    // A new list would hear of this a frame later, having drawn its first rows where nobody looks.
    if (focus === 'end' && list.current?.viewportSize === 0)
      queueMicrotask(() => scroller.current?.dispatchEvent(new Event('scroll')));
    // If the list has nowhere to scroll, no scroll event will say that it is at its end.
    if (scroller.current && reachesEnd && isNearEnd(scroller.current) && index > items.length - LAST_ROWS)
      follows.current = true;
    if (scroller.current && reachesEnd && scroller.current.scrollHeight <= scroller.current.clientHeight)
      follows.current = true;
    setIsAtEnd(follows.current);
  }, [destination, items, reachesEnd, timeline, pinToEnd]);

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const observer = new ResizeObserver(pinToEnd);
    for (const box of [element, ...element.children]) observer.observe(box);
    return () => observer.disconnect();
  }, [pinToEnd]);

  return { scroller, list, isAtEnd, inView, onScroll, onMeasured };
}
