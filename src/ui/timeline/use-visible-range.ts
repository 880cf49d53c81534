import { useState, type RefObject } from 'react';
import type { VirtualizerHandle } from 'virtua';
import { indexOfPosition, isMessage, type Item } from './items';

/** The first and last positions in view. */
export interface VisibleRange {
  first: number;
  last: number;
  /** How many pixels of the first row are hidden. It is 0 until the scrolling ends. */
  offset: number;
}

interface RangeTracker {
  range: VisibleRange | null;
  /** Returns the offset of a message's row in the list, or undefined if its page is not loaded. */
  topOf: (position: number) => number | undefined;
  /** Returns the first position in view, if there is one. */
  update: (scrollTop: number) => number | undefined;
  updateOffset: (scrollTop: number) => void;
}

/** Skips dividers. An unsent message has no position, and counts as the last. */
function positionNear(items: Item[], index: number): number | undefined {
  const message = [items[index], items[index + 1], items[index + 2], items[index - 1]].find(isMessage);
  return message && (message.position ?? Infinity);
}

/** Translates between the list's pixels and the positions of its messages. */
export function useVisibleRange(list: RefObject<VirtualizerHandle | null>, items: Item[]): RangeTracker {
  const [range, setRange] = useState<VisibleRange | null>(null);

  const topOf = (position: number): number | undefined => {
    const index = indexOfPosition(items, position);
    return index < 0 ? undefined : list.current?.getItemOffset(index);
  };

  const update = (scrollTop: number): number | undefined => {
    if (!list.current) return undefined;
    // Scrolling stops on whole pixels, so a sliver of the row above may show.
    const first = positionNear(items, list.current.findItemIndex(scrollTop + 1));
    const last = positionNear(items, list.current.findItemIndex(scrollTop + list.current.viewportSize));
    if (first === undefined || last === undefined) return undefined;
    setRange((before) => (before?.first === first && before.last === last ? before : { first, last, offset: 0 }));
    return first;
  };

  const updateOffset = (scrollTop: number): void =>
    setRange((before) => before && { ...before, offset: Math.round(scrollTop - (topOf(before.first) ?? scrollTop)) });

  return { range, topOf, update, updateOffset };
}
