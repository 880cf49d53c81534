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
  const lastId = items.at(-1)?.id;
  const [end, setEnd] = useState({ id: lastId, trickles: false });
  // A whole new screenful is left to the list, which draws it in steps.
  if (end.id !== lastId) setEnd({ id: lastId, trickles: items.at(-2)?.id === end.id });

  const first = rendersAll ? 0 : items.length - (end.trickles ? rowsAtEnd : 0);
  const kept: number[] = [];
  items.forEach(({ id }, index) => (index >= first || editingIds.has(id)) && kept.push(index));
  return kept;
}
