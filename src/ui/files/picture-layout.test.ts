import { expect, test } from 'vitest';
import { cellsOf } from './picture-layout';

test('a grid of 2 to 20 pictures has a cell for each, and no gap in any row', () => {
  for (let count = 2; count <= 20; count++) {
    const spans = cellsOf(count).map(({ gridColumn }) => Number(String(gridColumn).replace('span ', '')));
    expect(spans).toHaveLength(count);
    let used = 0;
    for (const span of spans) {
      expect(used + span).toBeLessThanOrEqual(12);
      used = (used + span) % 12;
    }
    expect(used).toBe(0);
  }
});
