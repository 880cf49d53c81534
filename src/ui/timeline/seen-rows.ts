import { spansOf, type Span } from '@/engine/base/spans';

// A row's padding may be cut off, and scrolling stops on whole pixels.
const EDGE_TOLERANCE = 4;

/** A message's row, or the part of the list that can be seen. */
export interface Extent {
  top: number;
  bottom: number;
}

export interface Row extends Extent {
  place: number;
}

/** Tracks which messages have been on screen. Both ends must have shown, so a tall one has to be scrolled through. */
export class SeenRows {
  readonly #tops = new Set<number>();
  readonly #bottoms = new Set<number>();
  #unreported: number[] = [];

  /** `begun` is a message whose top was on screen before this list was. */
  constructor(begun?: number) {
    if (begun !== undefined) this.#tops.add(begun);
  }

  note(rows: Row[], frame: Extent): void {
    const isInFrame = (y: number): boolean => y >= frame.top - EDGE_TOLERANCE && y <= frame.bottom + EDGE_TOLERANCE;
    for (const { place, top, bottom } of rows) {
      if (this.#hasSeen(place)) continue;
      if (isInFrame(top)) this.#tops.add(place);
      if (isInFrame(bottom)) this.#bottoms.add(place);
      if (this.#hasSeen(place)) this.#unreported.push(place);
    }
  }

  /** The last place that the screen has left behind. A row that is being read from its top is not behind yet. */
  lastAbove(rows: Row[], frame: Extent): number | undefined {
    const first = rows.find(
      ({ place, top, bottom }) => top >= frame.top - EDGE_TOLERANCE || (bottom > frame.top && this.#tops.has(place)),
    );
    return first ? first.place - 1 : rows.at(-1)?.place;
  }

  seen(): Span[] {
    return spansOf([...this.#tops].filter((place) => this.#bottoms.has(place)));
  }

  takeNewlySeen(): Span[] {
    return spansOf(this.#unreported.splice(0));
  }

  forget(): void {
    this.#bottoms.clear();
  }

  #hasSeen(place: number): boolean {
    return this.#tops.has(place) && this.#bottoms.has(place);
  }
}
