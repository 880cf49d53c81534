import type { KeyboardEvent } from 'react';
import type { Place } from './visits';

function resultsIn(parent: HTMLElement): HTMLElement[] {
  return [...parent.querySelectorAll<HTMLElement>('[data-result-id]')];
}

export function placeIn(scroller: HTMLElement): Place {
  const { top, bottom } = scroller.getBoundingClientRect();
  const inSight = resultsIn(scroller).filter((each) => {
    const box = each.getBoundingClientRect();
    return box.bottom > top && box.top < bottom;
  });
  const focused = inSight.find((each) => each === document.activeElement);
  const anchor = scroller.scrollTop > 0 ? (focused ?? inSight[0]) : undefined;
  return {
    messageId: anchor?.dataset.resultId,
    offset: (anchor?.getBoundingClientRect().top ?? top) - top,
    scrollTop: scroller.scrollTop,
    focusedId: focused?.dataset.resultId,
  };
}

/** Goes by a result rather than by pixels, since matches may have come or gone above it. */
export function returnTo(scroller: HTMLElement, { messageId, offset, scrollTop }: Place): void {
  const anchor = messageId && resultsIn(scroller).find(({ dataset }) => dataset.resultId === messageId);
  if (anchor) scroller.scrollTop += anchor.getBoundingClientRect().top - scroller.getBoundingClientRect().top - offset;
  else scroller.scrollTop = scrollTop;
}

export function focusResult(scroller: HTMLElement, messageId: string): void {
  resultsIn(scroller)
    .find(({ dataset }) => dataset.resultId === messageId)
    ?.focus({ preventScroll: true });
}

/** The arrow keys lead from the field through the results, and back. */
export function followArrowKeys(event: KeyboardEvent<HTMLElement>, field: HTMLElement | null): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !field || event.altKey || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
  const stops = [field, ...resultsIn(event.currentTarget)];
  const index = stops.findIndex((stop) => stop === event.target);
  if (index < 0) return;
  event.preventDefault();
  stops[index + step]?.focus();
}
