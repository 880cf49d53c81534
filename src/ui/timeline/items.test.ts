import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { startOfDay } from '../kit/format';
import { countMissingBefore, indexOfPosition, isMessage, itemsOf } from './items';

const today = startOfDay(Date.UTC(2026, 5, 15));
const itemsFor = (...messages: [position: number, daysAhead: number][]) =>
  itemsOf(
    {
      older: 'none',
      newer: 'none',
      messages: messages.map(([position, days]) => ({
        id: `m${position}`,
        text: '',
        position,
        arrivedAt: today + (days + 0.5) * DAY,
      })),
    },
    today,
  );

test('a message that a leap of the clock dated ahead does not date those after it', () => {
  const dividers = itemsFor([1, 0], [2, 400], [3, 0], [4, -1]).filter((item) => 'day' in item);
  expect(dividers.map(({ day }) => Math.round((day - today) / DAY))).toEqual([0, 400, 0]);
  expect(new Set(dividers.map(({ id }) => id)).size).toBe(3);
});

test('G12: gaps are counted at the start, between messages and across a day, and can be gone to', () => {
  const items = itemsFor([3, -1], [4, -1], [90, -1], [95, 0]);
  const missing = items.flatMap((item, index) => (isMessage(item) ? countMissingBefore(items, index) : []));
  expect(missing).toEqual([2, 0, 85, 4]);
  expect([4, 91, 99, 101].map((position) => items[indexOfPosition(items, position)]?.id)).toEqual([
    'm4',
    'm95',
    'm95',
    undefined,
  ]);
});
