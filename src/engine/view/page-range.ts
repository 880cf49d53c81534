import type { Span } from '../base/spans';

/** Takes in one more page on each side if that was held already, so that turning around drops nothing. */
export function widenBy([first, last]: Span, [oldFirst, oldLast]: Span): Span {
  const wasHeld = (page: number): boolean => page >= oldFirst && page <= oldLast;
  return [Math.max(0, wasHeld(first - 1) ? first - 1 : first), wasHeld(last + 1) ? last + 1 : last];
}

export function nearestFirst([first, last]: Span, center: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).sort(
    (one, other) => Math.abs(one - center) - Math.abs(other - center),
  );
}
