import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clipSpans, countPositions, coversPosition, joinSpans, spansOf, subtractSpans } from './spans';

const positions = fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { size: 'max', maxLength: 25 });

test('spans behave as the sets of positions that they stand for', () => {
  const property = fc.property(positions, positions, fc.nat(30), fc.nat(30), (some, others, from, to) => {
    const [spans, otherSpans] = [spansOf(some), spansOf(others)];
    expect(countPositions(spans)).toBe(some.length);
    expect(coversPosition(spans, from)).toBe(some.includes(from));
    expect(joinSpans([...spans, ...otherSpans])).toEqual(spansOf([...new Set([...some, ...others])]));
    expect(subtractSpans(spans, otherSpans)).toEqual(spansOf(some.filter((each) => !others.includes(each))));
    expect(clipSpans(spans, from, to)).toEqual(spansOf(some.filter((each) => each >= from && each <= to)));
  });
  fc.assert(property, { seed: 12, numRuns: 200 });
});
