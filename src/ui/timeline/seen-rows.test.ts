import { expect, test } from 'vitest';
import { SeenRows } from './seen-rows';

const frame = { top: 0, bottom: 500 };
/** Three rows, of which the second is taller than the screen. */
const scrolledBy = (offset: number) =>
  [
    [0, 100],
    [100, 900],
    [900, 1000],
  ].map(([top, bottom], index) => ({ place: index + 1, top: top! - offset, bottom: bottom! - offset }));

test('G12: a tall message is seen once both its ends have been, and is not skipped while it is being read', () => {
  const seenRows = new SeenRows();
  for (const offset of [0, 300]) seenRows.note(scrolledBy(offset), frame);
  expect(seenRows.takeNewlySeen()).toEqual([[1, 1]]);
  expect(seenRows.lastAbove(scrolledBy(300), frame)).toBe(1);
  seenRows.note(scrolledBy(500), frame);
  expect(seenRows.takeNewlySeen()).toEqual([[2, 3]]);
});

test('G12: a message of which only one end showed is left behind unseen', () => {
  const [fromBelow, fromAbove] = [new SeenRows(), new SeenRows()];
  fromBelow.note(scrolledBy(500), frame);
  expect([fromBelow.seen(), fromBelow.lastAbove(scrolledBy(500), frame)]).toEqual([[[3, 3]], 2]);
  fromAbove.note(scrolledBy(0), frame);
  expect([fromAbove.seen(), fromAbove.lastAbove(scrolledBy(950), frame)]).toEqual([[[1, 1]], 3]);
});
