import { spansOf, type Span } from '@/engine/reading/spans';

// A row's padding may be cut off, and scrolling stops on whole pixels.
const EDGE_TOLERANCE = 4;

/** Which messages of a list have been on screen. One has when both its ends have, so a tall one must be scrolled through. */
export class Sightings {
  readonly #tops = new Set<number>();
  readonly #bottoms = new Set<number>();
  #unreported: number[] = [];

  /** Returns the last position that begins above the screen. With `counts`, it notes what is on the screen. */
  look(list: HTMLElement, counts: boolean): number {
    const frame = list.getBoundingClientRect();
    const isInFrame = (y: number): boolean => y >= frame.top - EDGE_TOLERANCE && y <= frame.bottom + EDGE_TOLERANCE;
    let lastAbove: number | undefined;
    let last = 0;
    for (const row of list.querySelectorAll<HTMLElement>('[data-position]')) {
      const position = Number(row.dataset.position);
      const { top, bottom } = row.getBoundingClientRect();
      if (top >= frame.top - EDGE_TOLERANCE) lastAbove ??= position - 1;
      last = position;
      // The list hides a row until it has measured it.
      if (!counts || getComputedStyle(row).visibility === 'hidden' || this.#hasSeen(position)) continue;
      if (isInFrame(top)) this.#tops.add(position);
      if (isInFrame(bottom)) this.#bottoms.add(position);
      if (this.#hasSeen(position)) this.#unreported.push(position);
    }
    return lastAbove ?? last;
  }

  /** The messages whose beginning has been on screen. */
  begun(): Span[] {
    return spansOf([...this.#tops]);
  }

  takeNews(): Span[] {
    return spansOf(this.#unreported.splice(0));
  }

  forget(): void {
    this.#bottoms.clear();
  }

  #hasSeen(position: number): boolean {
    return this.#tops.has(position) && this.#bottoms.has(position);
  }
}
