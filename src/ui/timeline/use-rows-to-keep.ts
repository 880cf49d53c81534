import { useState } from 'react';
import type { Item } from './items';

interface Keeping {
  rendersAll: boolean;
  editingIds: ReadonlySet<string>;
  /** How many rows the list draws while it rests at its end, or 0 elsewhere. */
  rowsAtEnd: number;
}

/**
 * The indexes of the rows that stay in the page even when they are out of sight. Among them are the last ones while
 * messages trickle in: each scrolls the list down, which would drop the rows above the screen and draw them again.
 */
export function useRowsToKeep(items: Item[], { rendersAll, editingIds, rowsAtEnd }: Keeping): number[] {
  const lastKey = items.at(-1)?.key;
  const [end, setEnd] = useState({ key: lastKey, trickles: false });
  // A whole new screenful is left to the list, which draws it in steps.
  if (end.key !== lastKey) setEnd({ key: lastKey, trickles: items.at(-2)?.key === end.key });

  const first = rendersAll ? 0 : items.length - (end.trickles ? rowsAtEnd : 0);
  const kept: number[] = [];
  items.forEach(({ key }, index) => (index >= first || editingIds.has(key)) && kept.push(index));
  return kept;
}
