import { useState, type RefObject } from 'react';
import type { VirtualizerHandle } from 'virtua';
import type { Span } from '@/engine/base/spans';
import { indexOfPlace, isMessage, type Item } from './items';

/** The first and last places in view. */
export interface VisibleRange {
  first: number;
  /** It includes the holes that follow the last row, so the next row has the next place. */
  last: number;
  /** How many pixels of the first row are hidden. It is 0 until the scrolling ends. */
  offset: number;
}

interface RangeTracker {
  range: VisibleRange | null;
  /** Returns the offset of a message's row in the list, or undefined if its page is not loaded. */
  topOf: (place: number) => number | undefined;
  /** Returns the first place in view, if there is one. */
  update: (scrollTop: number) => number | undefined;
  updateOffset: (scrollTop: number) => void;
}

/** Skips dividers. An unsent message has no place, and counts as the last. */
function placeNear(items: Item[], index: number): number | undefined {
  const message = [items[index], items[index + 1], items[index + 2], items[index - 1]].find(isMessage);
  return message && (message.place ?? Infinity);
}

function lastPlaceUpTo(items: Item[], index: number): number | undefined {
  const next = [items[index + 1], items[index + 2]].find(isMessage)?.place;
  return next ? next - 1 : placeNear(items, index);
}

/** Translates between the list's pixels and the places of its messages. */
export function useVisibleRange(list: RefObject<VirtualizerHandle | null>, items: Item[], span: Span): RangeTracker {
  const [range, setRange] = useState<VisibleRange | null>(null);

  const topOf = (place: number): number | undefined => {
    const index = indexOfPlace(items, place, span);
    return index < 0 ? undefined : list.current?.getItemOffset(index);
  };

  const update = (scrollTop: number): number | undefined => {
    if (!list.current) return undefined;
    // Scrolling stops on whole pixels, so a sliver of the row above may show.
    const first = placeNear(items, list.current.findItemIndex(scrollTop + 1));
    const last = lastPlaceUpTo(items, list.current.findItemIndex(scrollTop + list.current.viewportSize));
    if (first === undefined || last === undefined) return undefined;
    setRange((before) => (before?.first === first && before.last === last ? before : { first, last, offset: 0 }));
    return first;
  };

  const updateOffset = (scrollTop: number): void =>
    setRange((before) => before && { ...before, offset: Math.round(scrollTop - (topOf(before.first) ?? scrollTop)) });

  return { range, topOf, update, updateOffset };
}
