/** A run of positions, both ends included. In a list they are in rising order, and neither touch nor overlap. */
export type Span = [first: number, last: number];

/** Takes spans in any order, and leaves out empty ones. */
export function joinSpans(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const [first, last] of [...spans].sort((one, other) => one[0] - other[0])) {
    const previous = joined.at(-1);
    if (first > last) continue;
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else joined.push([first, last]);
  }
  return joined;
}

export function spansOf(positions: number[]): Span[] {
  return joinSpans(positions.map((position) => [position, position]));
}

export function subtractSpans(spans: Span[], removed: Span[]): Span[] {
  const left: Span[] = [];
  let index = 0;
  for (const [first, last] of spans) {
    let next = first;
    for (let hole = removed[index]; hole && hole[0] <= last; hole = removed[++index]) {
      if (hole[0] > next) left.push([next, hole[0] - 1]);
      next = Math.max(next, hole[1] + 1);
      // The same hole may reach into the next span.
      if (hole[1] > last) break;
    }
    if (next <= last) left.push([next, last]);
  }
  return left;
}

/** The parts from `first` to `last`, both included. */
export function clipSpans(spans: Span[], first: number, last = Infinity): Span[] {
  return joinSpans(spans.map((span) => [Math.max(span[0], first), Math.min(span[1], last)]));
}

export function countPositions(spans: Span[]): number {
  return spans.reduce((count, [first, last]) => count + last - first + 1, 0);
}

export function coversPosition(spans: Span[], position: number): boolean {
  return spans.some(([first, last]) => first <= position && position <= last);
}
