import type { ChannelRetention } from '@/domain/workspace/retention';
import { clipSpans, countPositions, joinSpans, type Span } from '../base/spans';
import type { ChannelState } from '../store/schema';

/** What retention has taken from a channel: after how many days, and which pages have nothing left to show. */
export interface Removed {
  days: number;
  pages: Span[];
}

export function removedOf(
  { removedAfter, emptiedPages = [] }: ChannelRetention = {},
  state?: ChannelState,
): Removed | undefined {
  const days = state?.presumed?.days ?? removedAfter;
  return days ? { days, pages: joinSpans([...emptiedPages, ...(state?.presumed?.pages ?? [])]) } : undefined;
}

/** A page's number among those that are left. For an emptied one, that of the next. */
export function indexOfPage(emptied: Span[], page: number): number {
  return page - countPositions(clipSpans(emptied, 0, page - 1));
}

export function pageAtIndex(emptied: Span[], index: number): number {
  return emptied.reduce((page, [first, last]) => (first <= page ? page + last - first + 1 : page), index);
}
