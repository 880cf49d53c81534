import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { startOfDay } from '../kit/format';
import { channelItemsOf, countMissing, indexOfPlace, isMessage, placesUpTo } from './items';

const today = startOfDay(Date.UTC(2026, 5, 15));
const itemsFor = (...messages: [place: number, daysAhead: number][]) =>
  channelItemsOf(
    {
      older: 'none',
      newer: 'none',
      messages: messages.map(([place, days]) => ({
        id: `m${place}`,
        text: '',
        place,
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

test('G12: gaps are counted at the start, between messages and across a day, without the replies among them', () => {
  const items = itemsFor([3, -1], [4, -1], [90, -1], [95, 0], [99, 0]);
  const state = {
    span: [1, 99],
    gaps: [
      [1, 2],
      [10, 29],
      [91, 94],
    ],
  };
  const missing = items.flatMap((item, index) =>
    isMessage(item) ? countMissing(placesUpTo(items, index, state), state) : [],
  );
  expect(missing).toEqual([2, 0, 20, 4, 0]);
});

test('a place in a hole leads to the message beside it, also across pages that hold only replies', () => {
  const items = itemsFor([4, 0], [95, 0], [420, 0]);
  const ids = [4, 91, 250, 590, 601].map((place) => items[indexOfPlace(items, place, [1, 600])]?.id);
  expect(ids).toEqual(['m4', 'm95', 'm420', 'm420', undefined]);
});
