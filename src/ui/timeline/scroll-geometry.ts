const END_TOLERANCE = 32;

export interface Viewport {
  top: number;
  width: number;
  height: number;
}

export function viewportOf({ scrollTop, clientWidth, clientHeight }: HTMLElement): Viewport {
  return { top: scrollTop, width: clientWidth, height: clientHeight };
}

export function isNearEnd({ scrollHeight, scrollTop, clientHeight }: HTMLElement): boolean {
  return scrollHeight - scrollTop - clientHeight < END_TOLERANCE;
}

/** Such a list is at its end, but sends no scroll event to say so. */
export function fitsWithoutScrolling({ scrollHeight, clientHeight }: HTMLElement): boolean {
  return scrollHeight <= clientHeight;
}

/** Whether the person has scrolled up. When the list's box grows or its rows wrap anew, the browser moves it by itself. */
export function hasScrolledUp({ scrollTop, clientWidth, clientHeight }: HTMLElement, since: Viewport | null): boolean {
  return since !== null && scrollTop < since.top && clientHeight <= since.height && clientWidth === since.width;
}
